namespace Tailsim.Distributions;

internal static class Endpoints
{
    /// <summary>An endpoint such as scale/−shape is known only to rounding.</summary>
    public static bool Coincide(double a, double b) => a == b || Math.Abs(a - b) <= 1e-13 * Math.Min(Math.Abs(a), Math.Abs(b));
}
