using System.Runtime.CompilerServices;
using Tailsim.Estimators;
using Tailsim.Numerics;

namespace Tailsim.Analysis.Measures;

/// <summary>
/// The columns that every summary has. They hold the <see cref="StandardMeasures"/> and their errors, computed together in a few
/// vector passes because a study has millions of estimates. Coverage comes from counts, so the intervals need not be stored.
/// </summary>
internal static class StandardColumns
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

    /// <summary>Reorders the estimates, and counts the undefined ones into <paramref name="causes"/>.</summary>
    public static double[] Of(Span<double> estimates, double truth, long intervals, long covering, Span<int> causes)
    {
        Span<double> defined = estimates;
        double mean = Moments.Mean(defined);
        if (double.IsNaN(mean))
        {
            defined = KeepDefined(estimates, causes);
            mean = defined.IsEmpty ? double.NaN : Moments.Mean(defined);
        }

        double r = defined.Length;
        Squares squares = defined.IsEmpty ? Squares.None : SquaresOf(defined, mean, truth);
        Middle middle = defined.IsEmpty ? Middle.None : MiddleOf(defined);
        double coverage = double.IsNaN(truth) ? double.NaN : (double)covering / intervals;
        return
        [
            truth,
            estimates.Length,
            estimates.Length - r,
            mean,
            middle.Median,
            mean - truth,
            Math.Sqrt(squares.Variance / r),
            middle.Median - truth,
            middle.MedianError,
            squares.Variance,
            squares.VarianceError,
            squares.Mse,
            squares.MseError,
            Math.Sqrt(squares.Mse),
            middle.Low,
            middle.High,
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
                estimates[kept] = estimate;
                kept++;
            }
        }

        return estimates[..kept];
    }

    private static Squares SquaresOf(ReadOnlySpan<double> estimates, double mean, double truth)
    {
        double r = estimates.Length;
        (double squares, double cubes, double fourths) = Moments.CentralSums(estimates, mean);
        double bias = mean - truth;
        double variance = squares / (r - 1);
        double varianceError = Math.Sqrt(Math.Max(0, fourths / r - variance * variance * (r - 3) / (r - 1)) / r);
        double mse = squares / r + bias * bias;

        // With e = estimate − mean, a squared error is e² + 2·bias·e + bias².
        double mseError = Math.Sqrt(Math.Max(0, fourths - squares * squares / r + 4 * bias * (cubes + bias * squares)) / (r - 1) / r);
        return new Squares(variance, varianceError, mse, mseError);
    }

    private static Middle MiddleOf(Span<double> estimates)
    {
        var low = new SampleQuantile(0.025, estimates.Length);
        var high = new SampleQuantile(0.975, estimates.Length);
        var median = new SampleQuantile(0.5, estimates.Length);
        ReadOnlySpan<double> at = Selection.At(estimates, [.. low.Ranks[..2], .. high.Ranks[..2], .. median.Ranks]);
        return new Middle(low.Value(at), high.Value(at[2..]), median.Value(at[4..]), median.Error(at[4..]));
    }

    private readonly record struct Squares(double Variance, double VarianceError, double Mse, double MseError)
    {
        public static Squares None => new(double.NaN, double.NaN, double.NaN, double.NaN);
    }

    private readonly record struct Middle(double Low, double High, double Median, double MedianError)
    {
        public static Middle None => new(double.NaN, double.NaN, double.NaN, double.NaN);
    }
}
