namespace Tailsim.Analysis.Spreads;

/// <summary>1, 2 or 5 times a power of ten: the steps of bins and of ticks.</summary>
internal static class RoundSteps
{
    public static double AtLeast(double size)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(size)));
        int digit = (size / power) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * digit;
    }
}
