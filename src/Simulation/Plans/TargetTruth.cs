using Tailsim.Distributions;
using Tailsim.Estimators;
using Tailsim.Numerics;

namespace Tailsim.Simulation.Plans;

/// <summary>The true values of the targets in one population.</summary>
/// <param name="population">The source of the samples.</param>
/// <param name="n">Their size.</param>
/// <param name="uncensoredShare">The limiting share of uncensored values in what the estimator sees.</param>
/// <param name="extremalIndex">The extremal index of the series; NaN if it is not known.</param>
internal sealed class TargetTruth(Population population, int n, double uncensoredShare, double extremalIndex)
{
    private const string Fix = "give the estimator a truth of its own";

    private Distribution Law => population.Distribution;

    public Truth Of(Target target, Arguments arguments, IReadOnlyList<GridPoint> points)
    {
        double[] values = target switch
        {
            Target.Scale => [.. points.Select(ScaleAt)],
            Target.Location => [.. points.Select(point => point is { K: null, M: { } m } ? LocationOfMaxima(m) : double.NaN)],
            _ => [.. Enumerable.Repeat(Of(target, arguments), points.Count)],
        };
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
            Target.ExtremalIndex => extremalIndex,
            _ => double.NaN,
        };

    private double ScaleAt(GridPoint point) =>
        point switch
        {
            { Threshold: { } threshold } => Law.ScaleAt(threshold),
            { K: { } k } => Law.ScaleAt(Law.Quantile((double)k / n)),
            { M: { } m } => ScaleOfMaxima(m),
            _ => double.NaN,
        };

    /// <summary>The maximum of m rows has distribution F^size. That is exact for independent rows and armax, and else the limit.</summary>
    private double EffectiveSize(int m) => m == 1 ? 1 : 1 + (m - 1) * extremalIndex;

    /// <summary>The probability that one value exceeds the location μ of block maxima, at which F^size = 1/e.</summary>
    private double OverLocation(int m) => -Elementary.Expm1(-1 / EffectiveSize(m));

    private double LocationOfMaxima(int m) => double.IsNaN(EffectiveSize(m)) ? double.NaN : Law.Quantile(OverLocation(m));

    /// <summary>F(μ)/(size·f(μ)), which gives the GEV distribution the density of F^size at μ.</summary>
    private double ScaleOfMaxima(int m)
    {
        double over = OverLocation(m);
        return double.IsNaN(over) ? double.NaN : Law.ScaleAt(LocationOfMaxima(m)) * (1 - over) / (EffectiveSize(m) * over);
    }

    private string WhyNone(Target target, bool exists, GridPoint point)
    {
        string phrase = Targets.Of(target).Phrase;
        return target switch
        {
            Target.Other => $"its target has no known truth; {Fix}",
            Target.Scale when point == default => "the true scale changes with the threshold or block size, which is not fixed here",
            Target.Location when point is not { K: null, M: not null } => "the true location needs a fixed block size m",
            Target.Scale or Target.Location when point is { K: null, M: > 1 } && double.IsNaN(extremalIndex) =>
                $"{phrase} of block maxima depends on the extremal index; declare it in the population as extremal-index",
            Target.ExtremalIndex => $"{phrase} of {population} is not known; declare it in the population as extremal-index",
            _ when exists => $"{phrase} of {population} is not known{(target == Target.Scale ? " all over the grid" : $"; {Fix}")}",
            Target.Shortfall => $"{phrase} of {population} does not exist, since the mean beyond any quantile is infinite when γ ≥ 1",
            Target.Endpoint => $"{phrase} of {population} does not exist, since its values have no upper bound",
            Target.SecondOrderRho => $"ρ of {population} does not exist, since its tail is exact and has no second-order term",
            Target.Scale => $"{phrase} of {population} does not exist at a threshold where its density is 0",
            _ => $"{phrase} of {population} is beyond the largest number that can be computed",
        };
    }
}
