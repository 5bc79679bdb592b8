using System.Runtime.CompilerServices;
using Tailsim.Estimators;
using Tailsim.Numerics;

namespace Tailsim.Analysis.Measures;

/// <summary>The summary of one estimator at one index, over the replicates where it is defined (Morris, White and Crowther 2019).</summary>
internal static class StandardMeasures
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
        double mean = Moments.Mean(x);
        if (double.IsNaN(mean))
        {
            x = KeepDefined(estimates, causes);
            mean = x.IsEmpty ? double.NaN : Moments.Mean(x);
        }

        double r = x.Length;
        double variance = double.NaN;
        double varianceError = double.NaN;
        double mse = double.NaN;
        double mseError = double.NaN;
        double low = double.NaN;
        double median = double.NaN;
        double high = double.NaN;
        double medianError = double.NaN;
        if (r > 0)
        {
            (double squares, double cubes, double fourths) = Moments.CentralSums(x, mean);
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

    private static (double Low, double Median, double High, double MedianError) Quantiles(Span<double> x)
    {
        int last = x.Length - 1;
        double reach = Elementary.Z95 * Math.Sqrt(x.Length) / 2;
        int below = Math.Clamp((int)Math.Round(x.Length / 2.0 - reach) - 1, 0, last);
        int above = Math.Clamp((int)Math.Round(x.Length / 2.0 + reach) - 1, 0, last);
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
