namespace Tailsim.Data.Estimating;

/// <summary>Judges a binomial count by Chernoff's bound, exp(−n·KL), which holds for any n and p.</summary>
internal static class Counts
{
    // The chance of a false alarm is under exp(−7), or 1 in 1,000.
    private const double MinEvidence = 7;

    public static bool IsTooHigh(int count, int n, double p) => count > n * p && Evidence(count, n, p) > MinEvidence;

    public static bool IsTooLow(int count, int n, double p) => count < n * p && Evidence(count, n, p) > MinEvidence;

    private static double Evidence(int count, int n, double p) => Term(count, n * p) + Term(n - count, n * (1 - p));

    private static double Term(int count, double expected) => count == 0 ? 0 : count * Math.Log(count / expected);
}
