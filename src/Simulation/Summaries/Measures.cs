using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Simulation;

/// <summary>The summary of one estimator at one index, over the replicates where it is defined (Morris, White and Crowther 2019).</summary>
internal static class Measures
{
    /// <summary>The summary's columns after the coordinates, in the order that <see cref="Of"/> returns them.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        "truth",
        "replicates",
        "undefined",
        "mean",
        "median",
        "bias",
        "bias_mcse",
        "median_bias",
        "median_bias_mcse",
        "variance",
        "variance_mcse",
        "mse",
        "mse_mcse",
        "rmse",
        "q025",
        "q975",
        "coverage",
        "coverage_mcse",
    ];

    /// <summary>The measures whose Monte Carlo error is known.</summary>
    public static IReadOnlyList<string> WithError { get; } =
    ["mean", "median", "bias", "median_bias", "variance", "mse", "rmse", "coverage"];

    /// <summary>The Monte Carlo standard error of a measure in <see cref="WithError"/>, from the row's other columns.</summary>
    public static double Error(string name, Func<string, double> column) =>
        name switch
        {
            "mean" => column("bias_mcse"),
            "median" => column("median_bias_mcse"),
            "rmse" => column("mse_mcse") / (2 * column("rmse")),
            _ => column(name + "_mcse"),
        };

    /// <summary>Reorders the estimates, and counts the undefined ones into <paramref name="causes"/>.</summary>
    public static double[] Of(Span<double> estimates, double truth, long intervals, long covering, Span<int> causes)
    {
        Span<double> x = estimates;
        double mean = Mean(x);
        if (double.IsNaN(mean))
        {
            x = KeepDefined(estimates, causes);
            mean = x.IsEmpty ? double.NaN : Mean(x);
        }

        double r = x.Length,
            variance = double.NaN,
            varianceError = double.NaN,
            mse = double.NaN,
            mseError = double.NaN;
        double low = double.NaN,
            median = double.NaN,
            high = double.NaN,
            medianError = double.NaN;
        if (r > 0)
        {
            (double squares, double cubes, double fourths) = CentralSums(x, mean);
            double bias = mean - truth;
            variance = squares / (r - 1);
            varianceError = Math.Sqrt(Math.Max(0, fourths / r - variance * variance * (r - 3) / (r - 1)) / r);
            mse = squares / r + bias * bias;

            // With e = estimate − mean, a squared error is e² + 2·bias·e + bias².
            mseError = Math.Sqrt(Math.Max(0, fourths - squares * squares / r + 4 * bias * (cubes + bias * squares)) / (r - 1) / r);
            (low, median, high, medianError) = Quantiles(x);
        }

        double coverage = double.IsNaN(truth) ? double.NaN : (double)covering / intervals;
        return
        [
            truth,
            estimates.Length,
            estimates.Length - r,
            mean,
            median,
            mean - truth,
            Math.Sqrt(variance / r),
            median - truth,
            medianError,
            variance,
            varianceError,
            mse,
            mseError,
            Math.Sqrt(mse),
            low,
            high,
            coverage,
            Math.Sqrt(coverage * (1 - coverage) / intervals),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> KeepDefined(Span<double> estimates, Span<int> causes)
    {
        int kept = 0;
        foreach (double estimate in estimates)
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

    /// <summary>From differences to the first value, so that equal values have a variance of exactly 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Mean(ReadOnlySpan<double> x)
    {
        Vector256<double> sums = default,
            first = Vector256.Create(x[0]);
        foreach (Vector256<double> values in x.Vectors())
        {
            sums += values - first;
        }

        double sum = Vector256.Sum(sums);
        foreach (double value in x[^(x.Length % Elementary.Lanes)..])
        {
            sum += value - x[0];
        }

        return x[0] + sum / x.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Squares, double Cubes, double Fourths) CentralSums(ReadOnlySpan<double> x, double mean)
    {
        Vector256<double> squares = default,
            cubes = default,
            fourths = default;
        foreach (Vector256<double> values in x.Vectors())
        {
            Vector256<double> e = values - Vector256.Create(mean),
                square = e * e;
            (squares, cubes, fourths) = (squares + square, cubes + square * e, fourths + square * square);
        }

        (double a, double b, double c) = (Vector256.Sum(squares), Vector256.Sum(cubes), Vector256.Sum(fourths));
        foreach (double value in x[^(x.Length % Elementary.Lanes)..])
        {
            double e = value - mean;
            (a, b, c) = (a + e * e, b + e * e * e, c + e * e * e * e);
        }

        return (a, b, c);
    }

    private static (double Low, double Median, double High, double MedianError) Quantiles(Span<double> x)
    {
        int last = x.Length - 1;
        double reach = Elementary.Z95 * Math.Sqrt(x.Length) / 2;
        int below = Math.Clamp((int)Math.Round(x.Length / 2.0 - reach) - 1, 0, last),
            above = Math.Clamp((int)Math.Round(x.Length / 2.0 + reach) - 1, 0, last);
        (double low, double median, double high) = (0.025 * last, 0.5 * last, 0.975 * last);
        double[] at = Selection.At(
            x,
            [(int)low, (int)Math.Ceiling(low), (int)median, (int)Math.Ceiling(median), (int)high, (int)Math.Ceiling(high), below, above]
        );
        double error = last == 0 ? double.NaN : (at[7] - at[6]) / (2 * Elementary.Z95);
        return (
            Selection.Interpolate(at[0], at[1], low),
            Selection.Interpolate(at[2], at[3], median),
            Selection.Interpolate(at[4], at[5], high),
            error
        );
    }
}
