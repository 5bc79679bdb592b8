using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Verdicts;

/// <summary>Puts a verdict and its evidence into words.</summary>
internal static class ClaimWording
{
    public static ClaimResult ResultOf(Hearing hearing, SummaryTable summary)
    {
        Claim claim = hearing.DecisivePart;
        Comparison decisive = hearing.Decisive.Comparison;
        string symbol = claim.Relation switch
        {
            Relation.Less => "< ",
            Relation.Greater => "> ",
            Relation.Different => "not ",
            _ => "",
        };
        return new ClaimResult(
            claim.Text,
            claim.Source,
            Published: symbol + Numbers.Short(decisive.Target),
            decisive.Measured,
            decisive.Error,
            hearing.Verdict,
            Detail: $"This is {Place(claim, decisive, summary)}.{WhyUnmeasured(claim, decisive)}{Tally([.. hearing.Evidence])}"
        );
    }

    private static string WhyUnmeasured(Claim claim, Comparison comparison)
    {
        if (!comparison.IsUnmeasured)
        {
            return "";
        }

        return claim.Measure.Names.Contains("coverage")
            ? " It has too few intervals to judge; an estimator with no formula for one needs the key bootstrap."
            : " It has too few defined values to judge.";
    }

    private static string Tally(Evidence[] all)
    {
        int Count(int sign) => all.Count(evidence => evidence.Sign == sign);
        return all.Length == 1 ? "" : $" Comparisons: {Count(1)} for, {Count(-1)} against, {Count(0)} undecided.";
    }

    private static string Place(Claim claim, Comparison comparison, SummaryTable summary)
    {
        (SummaryRow subject, SummaryRow counterpart) = comparison.Pairs[0];
        bool isAveraged = comparison.Pairs.Length > 1;
        bool IsTelling(string key) =>
            key switch
            {
                "k" or "m" or SummaryRow.ThresholdKey => key == subject.IndexKey && !isAveraged,
                "case" => summary.Settings.Any(other => other.Case != subject.Setting.Case),
                _ => true,
            };

        string[] keys = [.. summary.Keys.Where(IsTelling)];
        IEnumerable<string> differing = keys.Where(key => counterpart.Coordinate(key) != subject.Coordinate(key));
        string against = counterpart == subject ? "" : $" against {counterpart.Describe(differing)}";
        return $"{claim.Measure.Text} at {subject.Describe(keys)}{against}{(isAveraged ? ", averaged over the grid" : "")}";
    }
}
