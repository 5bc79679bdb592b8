using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Simulation;

/// <summary>The summary of one estimator at one index, over the replicates where it is defined (Morris, White and Crowther 2019).</summary>
internal static class Measures
{
    /// <summary>The summary's columns after the coordinates, in the order that <see cref="Of"/> returns them.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        "truth", "replicates", "undefined", "mean", "median", "bias", "bias_mcse", "median_bias", "median_bias_mcse",
        "variance", "variance_mcse", "mse", "mse_mcse", "rmse", "q025", "q975", "coverage", "coverage_mcse",
    ];

    /// <summary>The measures whose Monte Carlo error is known.</summary>
    public static IReadOnlyList<string> WithError { get; } = ["mean", "median", "bias", "median_bias", "variance", "mse", "rmse", "coverage"];

    /// <summary>The Monte Carlo standard error of a measure in <see cref="WithError"/>, from the row's other columns.</summary>
    public static double Error(string name, Func<string, double> column) => name switch
    {
        "mean" => column("bias_mcse"),
        "median" => column("median_bias_mcse"),
        "rmse" => column("mse_mcse") / (2 * column("rmse")),
        _ => column(name + "_mcse"),
    };

    /// <summary>Reorders the estimates, and counts the undefined ones into <paramref name="causes"/>.</summary>
    public static double[] Of(Span<double> estimates, double truth, long intervals, long covering, Span<int> causes)
    {
        Span<double> x = KeepDefined(estimates, causes);
        double r = x.Length, mean = double.NaN, variance = double.NaN, varianceError = double.NaN, mse = double.NaN, mseError = double.NaN;
        double low = double.NaN, median = double.NaN, high = double.NaN, medianError = double.NaN;
        if (r > 0)
        {
            // Sums of differences from one estimate, so that equal estimates have a variance of exactly 0.
            mean = x[0] + PowerSums(x, x[0], 0).First / r;
            (_, double squares, double fourths) = PowerSums(x, mean, 0);
            variance = squares / (r - 1);
            varianceError = Math.Sqrt(Math.Max(0, fourths / r - variance * variance * (r - 3) / (r - 1)) / r);
            mse = squares / r + (mean - truth) * (mean - truth);
            mseError = Math.Sqrt(PowerSums(x, truth, mse).SquaredSquares / (r - 1) / r);
            (low, median, high, medianError) = Quantiles(x);
        }

        double coverage = double.IsNaN(truth) ? double.NaN : (double)covering / intervals;
        return
        [
            truth, estimates.Length, estimates.Length - r, mean, median, mean - truth, Math.Sqrt(variance / r), median - truth, medianError,
            variance, varianceError, mse, mseError, Math.Sqrt(mse), low, high, coverage, Math.Sqrt(coverage * (1 - coverage) / intervals),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> KeepDefined(Span<double> estimates, Span<int> causes)
    {
        Span<Vector256<double>> vectors = estimates.Vectors();
        int whole = 0;
        while (whole < vectors.Length && Vector256.EqualsAll(vectors[whole], vectors[whole]))
        {
            whole++;
        }

        int kept = whole * Elementary.Lanes;
        foreach (double estimate in estimates[kept..])
        {
            if (double.IsNaN(estimate))
            {
                causes[(int)Causes.Of(estimate)]++;
            }
            else
            {
                estimates[kept++] = estimate;
            }
        }

        return estimates[..kept];
    }

    /// <summary>With d = x − centre: Σd, Σd² and Σ(d² − squareCentre)².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double First, double Squares, double SquaredSquares) PowerSums(ReadOnlySpan<double> x, double centre, double squareCentre)
    {
        Vector256<double> first = default, second = default, fourth = default;
        foreach (Vector256<double> values in x.Vectors())
        {
            Vector256<double> d = values - Vector256.Create(centre), square = d * d, excess = square - Vector256.Create(squareCentre);
            first += d;
            second += square;
            fourth += excess * excess;
        }

        (double a, double b, double c) = (Vector256.Sum(first), Vector256.Sum(second), Vector256.Sum(fourth));
        foreach (double value in x[^(x.Length % Elementary.Lanes)..])
        {
            double d = value - centre;
            (a, b, c) = (a + d, b + d * d, c + (d * d - squareCentre) * (d * d - squareCentre));
        }

        return (a, b, c);
    }

    private static (double Low, double Median, double High, double MedianError) Quantiles(Span<double> x)
    {
        int last = x.Length - 1;
        double reach = Elementary.Z95 * Math.Sqrt(x.Length) / 2;
        int below = Math.Clamp((int)Math.Round(x.Length / 2.0 - reach) - 1, 0, last), above = Math.Clamp((int)Math.Round(x.Length / 2.0 + reach) - 1, 0, last);
        (double low, double median, double high) = (0.025 * last, 0.5 * last, 0.975 * last);
        double[] at = Selection.At(x, [(int)low, (int)Math.Ceiling(low), (int)median, (int)Math.Ceiling(median), (int)high, (int)Math.Ceiling(high), below, above]);
        double error = last == 0 ? double.NaN : (at[7] - at[6]) / (2 * Elementary.Z95);
        return (Selection.Interpolate(at[0], at[1], low), Selection.Interpolate(at[2], at[3], median), Selection.Interpolate(at[4], at[5], high), error);
    }
}
