using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;
using Tailsim.Exhibits.Tables;
using Tailsim.Files;

namespace Tailsim.Cli.Estimating;

/// <summary>The estimates, as CSV or as a table for people.</summary>
internal static class EstimatePrinter
{
    public static void WriteCsv(TextWriter output, IReadOnlyList<EstimatorAnalysis> results)
    {
        EstimateColumn[] columns = EstimateColumn.For(results);
        Csv.Write(
            output,
            columns.Select(column => column.Name),
            results.SelectMany(result => result.Reported, (result, row) => columns.Select(column => column.Text(result, row)))
        );
    }

    public static string Table(IReadOnlyList<EstimatorAnalysis> results)
    {
        bool targetsDiffer = results.DistinctBy(result => result.Definition.Target).Count() > 1;
        TableEntry[] Entries(EstimatorAnalysis result, DataEstimate row) =>
            [
                new(result.Label),
                new(targetsDiffer ? Targets.Of(result.Definition.Target).Symbol : ""),
                new(null, row.K),
                new(null, row.M),
                new(null, row.Threshold),
                new(null, row.Represented),
                new(null, row.Estimate),
                new(row.HasInterval ? Bounds(row) : ""),
                new(row.HasInterval ? IntervalMethodOf(result, row) : ""),
                new(row.Note),
            ];
        string interval = IntervalTitle(results[0].Method);
        string[] headings = ["estimator", "of", "k", "m", "threshold", "K̂", "estimate", interval, "interval by", "note"];
        return new ResultTable("", "", headings, [.. results.SelectMany(result => result.Reported, Entries)]).ToText();
    }

    /// <summary>How the indices were chosen, and what the intervals leave out.</summary>
    public static string Caveats(IReadOnlyList<EstimatorAnalysis> results)
    {
        static string Choice(RuleChoice rule) =>
            rule.Definition switch
            {
                { IsAuto: true } auto => $"The index was chosen where the path is stable, after {auto.Sources[0]}; --plot draws the path.",
                _ when rule.Definition == RuleDefinition.Cautious =>
                    "The index was chosen by the rule cautious, which keeps the bias small; --plot draws the path.",
                var other => $"k was chosen by the rule {rule.Arguments.Describe(other.Name)}, after {string.Join("; ", other.Sources)}.",
            };

        List<string> lines = [.. results.Select(result => result.Method.Rule).OfType<RuleChoice>().Select(Choice).Distinct()];
        lines.Add(lines.Count == 0 ? "The intervals do not allow for bias." : "The intervals allow neither for that choice nor for bias.");
        if (results.Any(result => result.IsOfPeaks))
        {
            lines.Add("With --decluster, k, probabilities and return periods count clusters, not single rows.");
        }

        return string.Join('\n', lines);
    }

    public static string IntervalTitle(Method method) => $"{Numbers.Short(100 * method.Interval.Level, 10)}% interval";

    private static string IntervalMethodOf(EstimatorAnalysis result, DataEstimate row)
    {
        IntervalChoice interval = result.Method.Interval;
        string resampled = result.Definition.UsesBlockMaxima ? "block" : "row";
        bool isSymmetric = Math.Abs(row.Upper + row.Lower - 2 * row.Estimate) < 1e-3 * (row.Upper - row.Lower);
        return interval.Method switch
        {
            IntervalMethod.Formula when !result.Definition.IsBuiltIn => "its own",
            IntervalMethod.Formula => isSymmetric ? "Gaussian" : "delta method",
            IntervalMethod.Asymptotic => "Gaussian, asymptotic",
            IntervalMethod.Profile => "profile likelihood",
            IntervalMethod.Parametric => $"parametric bootstrap ({interval.Resamples})",
            IntervalMethod.Basic => $"basic {resampled} bootstrap ({interval.Resamples})",
            _ => $"{resampled} bootstrap ({interval.Resamples})",
        };
    }

    /// <summary>Both ends to the same place, which gives the width three or four digits, unless that would round an end to 0.</summary>
    private static string Bounds(DataEstimate row)
    {
        double decimals = 3 - Math.Floor(Math.Log10((row.Upper - row.Lower) * 2));
        bool losesLower = row.Lower > 0 && row.Lower < row.Upper / 100;
        string End(double end) =>
            decimals is >= -6 and <= 6 && !losesLower ? Numbers.Fixed(end, (int)Math.Max(0, decimals)) : Numbers.Short(end);
        return $"{End(row.Lower)} to {End(row.Upper)}";
    }
}
