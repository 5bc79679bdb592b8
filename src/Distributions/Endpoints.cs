namespace Tailsim.Distributions;

internal static class Endpoints
{
    /// <summary>True if two endpoints are equal up to rounding, which an endpoint such as scale/−shape always has.</summary>
    public static bool Coincide(double a, double b) => a == b || Math.Abs(a - b) <= 1e-13 * Math.Min(Math.Abs(a), Math.Abs(b));
}
