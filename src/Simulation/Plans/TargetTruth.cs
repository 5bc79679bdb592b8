using Tailsim.Distributions;
using Tailsim.Estimators;

namespace Tailsim.Simulation.Plans;

/// <summary>The true values of the targets in one population.</summary>
/// <param name="population">The source of the samples.</param>
/// <param name="n">Their size.</param>
/// <param name="uncensoredShare">The limiting share of uncensored values in what the estimator sees.</param>
internal sealed class TargetTruth(Population population, int n, double uncensoredShare)
{
    private const string Fix = "give the estimator a truth of its own";

    private Distribution Law => population.Distribution;

    public Truth Of(Target target, Arguments arguments, IReadOnlyList<GridPoint> points)
    {
        double[] values =
            target == Target.Scale ? [.. points.Select(ScaleAt)] : [.. Enumerable.Repeat(Of(target, arguments), points.Count)];
        double[] missing = Array.FindAll(values, value => !double.IsFinite(value));
        bool exists = !missing.Any(double.IsInfinity);
        return new Truth(Array.ConvertAll(values, value => double.IsFinite(value) ? value : double.NaN))
        {
            Subject = Targets.Describe(target, arguments),
            Exists = exists,
            WhyNone = missing.Length == 0 ? null : WhyNone(target, exists, points[0]),
        };
    }

    private double Of(Target target, Arguments arguments) =>
        target switch
        {
            Target.ExtremeValueIndex => Law.ExtremeValueIndex,
            Target.WeibullTailCoefficient => Law.WeibullTail?.Theta ?? double.NaN,
            Target.SecondOrderRho => Law.SecondOrderRho,
            Target.Quantile => Law.Quantile(arguments["p"]),
            Target.Shortfall => Law.Shortfall(arguments["p"]),
            Target.Probability => Law.Survival(arguments["over"]),
            Target.Endpoint => Law.Endpoint,
            Target.UncensoredShare => uncensoredShare,
            _ => double.NaN,
        };

    private double ScaleAt(GridPoint point) =>
        point switch
        {
            { Threshold: { } threshold } => Law.ScaleAt(threshold),
            { K: { } k } => Law.ScaleAt(Law.Quantile((double)k / n)),
            _ => double.NaN,
        };

    private string WhyNone(Target target, bool exists, GridPoint point)
    {
        string phrase = Targets.Of(target).Phrase;
        return target switch
        {
            Target.Other => $"its target has no known truth; {Fix}",
            Target.Scale when point is { K: null, Threshold: null } => "the true scale changes with the threshold, which is not fixed here",
            _ when exists => $"{phrase} of {population} is not known{(target == Target.Scale ? " all over the grid" : $"; {Fix}")}",
            Target.Shortfall => $"{phrase} of {population} does not exist, since the mean beyond any quantile is infinite when γ ≥ 1",
            Target.Endpoint => $"{phrase} of {population} does not exist, since its values have no upper bound",
            Target.SecondOrderRho => $"ρ of {population} does not exist, since its tail is exact and has no second-order term",
            Target.Scale => $"{phrase} of {population} does not exist at a threshold where its density is 0",
            _ => $"{phrase} of {population} is beyond the largest number that can be computed",
        };
    }
}
