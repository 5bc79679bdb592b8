using Tailsim.Analysis.Measures;
using Tailsim.Distributions.Families;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>Judges claims with simultaneous 95% intervals: Student's t, with Bonferroni's allowance for the number of comparisons.</summary>
internal sealed class ClaimJudge(SummaryTable summary, StoredRun stored, WorkContext work)
{
    public const int BytesPerReplicate = 32;

    private const double Level = 0.05;

    public ClaimResult Judge(Claim claim)
    {
        Evidence[] ranked = [.. Weigh(claim).OrderBy(evidence => evidence.Sign).ThenBy(evidence => evidence.Strength)];
        Evidence decisive = claim.Quantifier switch
        {
            Quantifier.All => ranked[0],
            Quantifier.Most => ranked[(ranked.Length - 1) / 2],
            _ => ranked[^1],
        };
        Verdict verdict = decisive.Sign switch
        {
            > 0 => Verdict.Reproduced,
            < 0 => Verdict.NotReproduced,
            _ => Verdict.Inconclusive,
        };
        string symbol = claim.Relation switch
        {
            Relation.Less => "< ",
            Relation.Greater => "> ",
            Relation.Different => "not ",
            _ => "",
        };
        Comparison comparison = decisive.Comparison;
        return new ClaimResult(
            claim.Text,
            claim.Source,
            Published: symbol + Numbers.Short(comparison.Target),
            comparison.Measured,
            comparison.Error,
            verdict,
            Detail: $"This is {Place(claim, comparison)}.{WhyUnmeasured(claim, comparison)}{Tally(ranked)}"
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

    private IEnumerable<Evidence> Weigh(Claim claim)
    {
        var comparisons = new Comparison[claim.Comparisons.Count];
        Workers.Run(
            [.. Enumerable.Range(0, comparisons.Length)],
            work.Threads,
            () => new Contrast(summary, stored),
            (contrast, i) => comparisons[i] = Comparison.Measure(claim, claim.Comparisons[i], contrast),
            work.Cancellation
        );
        Dictionary<int, double> critical = comparisons
            .Select(comparison => comparison.Freedom)
            .Distinct()
            .ToDictionary(freedom => freedom, freedom => new StudentT(freedom).Quantile(Level / 2 / comparisons.Length));
        return comparisons.Select(comparison => Evidence.Weigh(claim, comparison, critical[comparison.Freedom], summary));
    }

    private string Place(Claim claim, Comparison comparison)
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
