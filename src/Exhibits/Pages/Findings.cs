using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Tables;

namespace Tailsim.Exhibits.Pages;

/// <summary>What came out of a study that makes no claims: which estimator did best.</summary>
internal static class Findings
{
    private const int MaxNamed = 3;

    /// <summary>Empty if the measure is unknown, or if several settings have nothing to compare.</summary>
    public static string Of(SummaryTable summary, bool inBrief)
    {
        double Loss(SummaryRow row) => summary.Value(row, summary.Measures.Best.Name);
        string measure = RowWords.OfMeasure(summary.Measures.Best.Name);
        SummaryRow[] best = [.. summary.Rows.Where(row => summary.Best.Contains(row) && double.IsFinite(Loss(row)))];
        if (best is [var only])
        {
            return $"The least {measure} is {ValueAt(summary, only)}.";
        }

        // Estimators are ranked only against those with the same target and truth.
        SummaryRow[] winners =
        [
            .. best.GroupBy(row => (row.Setting, row.Estimator.Target, row.Truth))
                .Where(rivals => rivals.Count() > 1)
                .Select(rivals => rivals.MinBy(Loss)!),
        ];
        if (winners.Length == 0)
        {
            return "";
        }

        string caution = inBrief ? "" : " This takes each estimator at its best index, and does not allow for Monte Carlo error.";
        return winners is [var winner]
            ? $"{summary.InSentence(winner, ["estimator"])} has the least {measure}, {ValueAt(summary, winner)}.{caution}"
            : $"Of {winners.Length} comparisons, the {measure} is least for {Ranking(summary, winners)}.{caution}";
    }

    private static string Ranking(SummaryTable summary, SummaryRow[] winners)
    {
        string NameOf(SummaryRow row) => summary.InSentence(row, ["estimator"]);
        KeyValuePair<string, int>[] wins = [.. winners.CountBy(NameOf).OrderByDescending(count => count.Value)];
        IEnumerable<string> named = wins.Take(MaxNamed).Select(count => $"{count.Key} in {count.Value}");
        int others = wins.Skip(MaxNamed).Sum(count => count.Value);
        return Prose.List(others == 0 ? named : named.Append($"others in {others}"));
    }

    private static string ValueAt(SummaryTable summary, SummaryRow row)
    {
        Measure measure = summary.Measures.Best;
        string withError = Rounding.WithError(summary.Value(row, measure.Name), summary.Value(row, measure.Error), "standard error ");
        return row.IsAuto ? withError : $"{withError} at {summary.InSentence(row, [row.IndexKey])}";
    }
}
