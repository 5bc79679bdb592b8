namespace Tailsim.Tests;

internal static class Check
{
    /// <summary>Within tolerance × max(1, |expected|). A missing value matches only a missing value.</summary>
    public static void Close(double expected, double actual, double tolerance, string what = "") =>
        Assert.True(
            double.IsNaN(expected)
                ? double.IsNaN(actual)
                : expected == actual || Math.Abs(actual - expected) <= tolerance * Math.Max(1, Math.Abs(expected)),
            $"{what}: expected {expected:R}, got {actual:R}"
        );

    /// <summary>Within four standard errors, which chance alone fails once in 16,000 times.</summary>
    public static void WithinError(double expected, double actual, double standardError, string what = "") =>
        Assert.True(
            Math.Abs(actual - expected) <= 4 * standardError,
            $"{what}: expected {expected:G6}, got {actual:G6} with standard error {standardError:G3}"
        );

    /// <summary>A Kolmogorov–Smirnov test of uniformity at level 1e-4.</summary>
    public static void Uniform(IEnumerable<double> probabilities, string what = "")
    {
        double[] u = [.. probabilities.Order()];
        double distance = u.Select((value, i) => Math.Max(value - (double)i / u.Length, (i + 1.0) / u.Length - value)).Max();
        Assert.True(distance * Math.Sqrt(u.Length) < 2.23, $"{what}: Kolmogorov–Smirnov distance {distance} on {u.Length} values");
    }
}
