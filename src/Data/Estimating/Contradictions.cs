using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Data.Estimating;

/// <summary>
/// Finds estimates that contradict each other or the data. It judges single estimates only: along a grid, some are expected to be poor.
/// </summary>
internal sealed class Contradictions(DataEvaluator evaluator)
{
    // n·p is about the chance that the sample's maximum exceeds the true quantile.
    private const double Unlikely = 0.1;
    private const double VeryUnlikely = 0.01;

    private const string OneThreshold = "each has its own threshold, so give them one with --k cautious, --k or --threshold";

    public IEnumerable<string> In(EstimatorAnalysis[] results)
    {
        EstimatorAnalysis[] single = [.. results.Where(result => result.Reported is [{ IsDefined: true }])];
        (EstimatorAnalysis, EstimatorAnalysis)[] pairs = [.. single.SelectMany(_ => single, (first, second) => (first, second))];
        string? First(Func<EstimatorAnalysis, EstimatorAnalysis, string?> check) =>
            pairs.Select(pair => check(pair.Item1, pair.Item2)).FirstOrDefault(warning => warning is not null);

        string?[] warnings = [First(OutOfOrder), First(ShortfallBelowQuantile), First(Disjoint), .. single.Select(AgainstData)];
        return warnings.OfType<string>();
    }

    private static string Show(EstimatorAnalysis result) => $"{result.Label} = {Numbers.Short(result.Reported[0].Estimate)}";

    private static string Fix(params EstimatorAnalysis[] results) =>
        results switch
        {
            _ when results.Any(result => result.Method.IsAuto) => "look at the fit with --plot, and try the default rule, --k cautious",
            _ when results.All(result => result.Definition.Index == IndexKind.M) => "look at the fit with --plot, and try a larger --m",
            _ => "look at the fit with --plot, and try a smaller --k or a higher --threshold",
        };

    private static double? Over(EstimatorAnalysis result) => result.Method.Arguments.Find("over");

    /// <summary>A rarer level must be higher, and a higher value less likely to be exceeded.</summary>
    private static string? OutOfOrder(EstimatorAnalysis first, EstimatorAnalysis second)
    {
        (DataEstimate low, DataEstimate high) = (first.Reported[0], second.Reported[0]);
        bool crosses = first.Definition == second.Definition && first.OtherKeys == second.OtherKeys && low.Estimate < high.Estimate;
        return crosses && (low.P < high.P || Over(first) < Over(second))
            ? $"{Show(first)} is below {Show(second)}, which is impossible; {OneThreshold}"
            : null;
    }

    private static string? ShortfallBelowQuantile(EstimatorAnalysis shortfall, EstimatorAnalysis quantile)
    {
        (DataEstimate low, DataEstimate high) = (shortfall.Reported[0], quantile.Reported[0]);
        bool isBelow = shortfall.Definition.Target == Target.Shortfall && low.P == high.P && low.Estimate < high.Estimate;
        return isBelow && FitFamily.QuantileOf(shortfall.Definition) == quantile.Definition && shortfall.OtherKeys == quantile.OtherKeys
            ? $"{Show(shortfall)} is below {Show(quantile)}, which is impossible; {OneThreshold}"
            : null;
    }

    private static string? Disjoint(EstimatorAnalysis first, EstimatorAnalysis second)
    {
        (DataEstimate low, DataEstimate high) = (first.Reported[0], second.Reported[0]);

        // Scales depend on the threshold, and "other" targets have nothing in common.
        bool isComparable = first.Definition.Target is not (Target.Scale or Target.Location or Target.Other);
        bool isSame = first.Definition.Target == second.Definition.Target && low.P.Equals(high.P) && Over(first) == Over(second);
        return isComparable && isSame && low.Upper < high.Lower
            ? $"the intervals of {Show(first)} and {Show(second)} do not overlap, so at least one is biased; {Fix(first, second)}"
            : null;
    }

    private string? AgainstData(EstimatorAnalysis result)
    {
        DataEstimate row = result.Reported[0];
        Target target = result.Definition.Target;
        bool hasFit = row.K > 0 || DataEvaluator.TakesMaxima(result.Definition);
        if (!hasFit || target is not (Target.Quantile or Target.Shortfall or Target.Probability or Target.Endpoint))
        {
            return null;
        }

        FitSample fit = evaluator.FitOf(result.Definition, row);
        RankedSample sample = fit.Sample;
        string fix = Fix(result);
        if (target == Target.Endpoint)
        {
            double largest = sample.Values[0];
            return row.Estimate < largest ? $"{Show(result)} is below the largest value, {Numbers.Short(largest)}; {fix}" : null;
        }

        // With weights, counts of rows are not probabilities.
        if (sample.HasWeights)
        {
            return null;
        }

        if (IsComplete(sample) && row.P * sample.Count > row.K + 1)
        {
            return $"{result.Label} lies below the threshold, where the fit does not hold, since only {Numbers.Count((long)row.K)} of "
                + $"{Numbers.Count(sample.Count)} rows are fitted; lower the threshold with --k or --threshold";
        }

        bool isQuantile = target == Target.Quantile;
        (double level, double p) = isQuantile ? (row.Estimate, fit.PerValue(row.P)) : (Over(result) ?? double.NaN, row.Estimate);
        if (target == Target.Shortfall || !(IsMiscounted(sample, level, p) || (isQuantile && DisagreesWithMaximum(sample, row, p))))
        {
            return null;
        }

        int count = Ranking.CountOver(sample.Values, level);
        return $"{Show(result)} contradicts the data: {Numbers.Count(count)} of the {Numbers.Count(sample.Count)} values "
            + $"{(count == 1 ? "is" : "are")} over {Numbers.Short(level)}, where {Numbers.Short(sample.Count * p, 2)} would be expected, "
            + $"and the largest is {Numbers.Short(sample.Values[0])}; {fix}";
    }

    private static bool IsComplete(RankedSample sample) => !sample.HasStatus || !sample.Observed.Contains(false);

    /// <summary>Far too many or too few values exceed the level. Under censoring, only too many can be shown.</summary>
    private static bool IsMiscounted(RankedSample sample, double level, double p)
    {
        ReadOnlySpan<double> z = sample.Values;
        int n = z.Length;
        int count = Ranking.CountOver(z, level);

        // Rounding may have moved the values at the nearest step, on either side, across the level.
        int certain = count == 0 ? 0 : Math.Max(1, Ranking.CountOver(z, z[count - 1]));
        int possible = count == n ? n : z.LastIndexOf(z[count]) + 1;
        bool isTooMany = Counts.IsTooHigh(certain, n, p) || (count > 0 && n * p <= VeryUnlikely);
        return isTooMany || (IsComplete(sample) && Counts.IsTooLow(possible, n, p));
    }

    /// <summary>An unlikely maximum counts only with a second reason: it is outside the interval, or most rows were fitted.</summary>
    private static bool DisagreesWithMaximum(RankedSample sample, DataEstimate quantile, double p)
    {
        double maximum = sample.Values[0];
        double expected = sample.Count * p;
        return maximum > quantile.Estimate
            ? expected <= Unlikely && (maximum > quantile.Upper || 2 * quantile.K > sample.Count)
            : Math.Exp(-expected) <= Unlikely && maximum < quantile.Lower && IsComplete(sample);
    }
}
