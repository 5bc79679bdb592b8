using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Kernels;
using Tailsim.Estimators.Methods;

namespace Tailsim.Data.Estimating;

/// <summary>One fitted value with its empirical return period, and the fit's quantile at the same probability.</summary>
internal readonly record struct FittedPoint(double Period, double Value, double Model);

/// <summary>The numbers of a fit's QQ plot and return level plot.</summary>
/// <param name="Quantile">The estimator of the levels, at the fit's threshold or block size.</param>
/// <param name="Unit">Of the return periods: block, year or row.</param>
/// <param name="Points">The observed values that were fitted.</param>
/// <param name="Levels">The fit's return levels, with their intervals.</param>
internal sealed record FitPlot(Method Quantile, string Unit, FittedPoint[] Points, (double Period, DataEstimate Level)[] Levels)
{
    private const int LevelsDrawn = 30;

    // Each point costs one evaluation of the fit.
    private const int Detail = 100;

    public static IEnumerable<FitPlot> Of(IEnumerable<EstimatorAnalysis> results, DataEvaluator evaluator, AnalysisOptions options, int n)
    {
        var fits = results
            .Where(result => result.Reported is [{ IsDefined: true }])
            .GroupBy(result =>
                (Quantile: FitFamily.QuantileOf(result.Definition), result.OtherKeys, result.Reported[0].Threshold, result.Reported[0].M)
            );
        foreach (var group in fits.Where(group => group.Key.Quantile is not null))
        {
            // The band is the interval of the quantile that was asked for, if one was.
            EstimatorDefinition definition = group.Key.Quantile!;
            EstimatorAnalysis first = group.FirstOrDefault(result => result.Definition == definition) ?? group.First();
            IntervalChoice interval = first.Definition == definition ? first.Method.Interval : BestInterval(definition, first, n);
            var quantile = first.Method with { Definition = definition, Interval = interval };
            FitSample fit = evaluator.FitOf(first.Definition, first.Reported[0]);
            double rarest = group.Select(result => fit.PerValue(result.Reported[0].P)).Where(double.IsFinite).DefaultIfEmpty(1).Min();
            if (Of(quantile, fit, rarest, evaluator, options) is { } plot)
            {
                yield return plot;
            }
        }
    }

    private static IntervalChoice BestInterval(EstimatorDefinition definition, EstimatorAnalysis result, int n)
    {
        (string? word, int resamples) = IntervalChoice.ForData(definition, null, null, n);
        return IntervalChoice.Resolve(definition, word, resamples, result.Method.Interval.Level).Choice!;
    }

    private static FitPlot? Of(Method quantile, FitSample fit, double rarest, DataEvaluator evaluator, AnalysisOptions options)
    {
        RankedSample sample = fit.Sample;
        bool isOfMaxima = fit.Point.M is not null;
        int fitted = isOfMaxima ? sample.Count : fit.Point.K ?? Ranking.CountOver(sample.Values, fit.Point.Threshold!.Value);
        List<(double Hazard, double Value)> observed = new TailPlots(sample, isWeighted: false).Hazards(fitted, Detail);
        if (observed.Count == 0)
        {
            return null;
        }

        double perUnit = isOfMaxima ? 1 : options.RowsPerYear ?? 1;
        double Period(double hazard) => Math.Exp(hazard) / perUnit;
        DataEstimate Level(Method method, double hazard) => evaluator.Apply(method, fit, Math.Exp(-hazard));

        Method plain = quantile with { Interval = IntervalChoice.Default };
        FittedPoint[] points = [.. observed.Select(at => new FittedPoint(Period(at.Hazard), at.Value, Level(plain, at.Hazard).Estimate))];

        // The curve reaches ten times as far as the data, and beyond the rarest level that was asked for.
        double from = observed[0].Hazard;
        double to = Math.Max(observed[^1].Hazard + Math.Log(10), Math.Log(2 / rarest));

        // The steps grow, since the curve bends most at its start.
        var hazards = Enumerable.Range(0, LevelsDrawn).Select(i => from + (to - from) * Math.Pow(i / (LevelsDrawn - 1.0), 2));
        string unit = options.RowsPerYear is null ? "row" : "year";
        return new FitPlot(quantile, isOfMaxima ? "block" : unit, points, [.. hazards.Select(at => (Period(at), Level(quantile, at)))]);
    }
}
