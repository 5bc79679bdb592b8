using System.Globalization;
using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Formulas;
using Pair = (Tailsim.Analysis.Measures.SummaryRow Subject, Tailsim.Analysis.Measures.SummaryRow Counterpart);

namespace Tailsim.Analysis.Verdicts;

/// <summary>Rewords the evidence that release 0.1.0 stored, "This is mse at hill, k = 50. Comparisons: …", from the summary.</summary>
internal static partial class ReleasedDetail
{
    /// <summary>Any other detail is returned as it is.</summary>
    public static string Reworded(ClaimResult result, Claim claim, SummaryTable summary)
    {
        if (!result.Detail.StartsWith($"This is {claim.Measure.Text} at ", StringComparison.Ordinal))
        {
            return result.Detail;
        }

        double Mean(IEnumerable<SummaryRow> rows, Formula formula) => rows.Average(row => summary.Value(row, formula));
        double TargetOf(Pair[] pairs) => Mean(pairs.Select(pair => pair.Counterpart), claim.Other);
        string printedTarget = result.Published.Split(' ')[^1];
        bool IsDecisive(Pair[] pairs) =>
            Mean(pairs.Select(pair => pair.Subject), claim.Measure).Equals(result.Measured)
            && Numbers.Short(TargetOf(pairs)) == printedTarget;

        // Roughness is not in the summary, so its rows cannot be found there.
        Pair[]? decisive = double.IsNaN(result.Measured) ? null : claim.Comparisons.FirstOrDefault(IsDecisive);
        double target = Numbers.TryParse(printedTarget, out double printed) ? printed : double.NaN;
        var comparison = new Comparison(decisive ?? [])
        {
            Measured = result.Measured,
            Target = decisive is null ? target : TargetOf(decisive),
            Error = result.Mcse,
            PublishedVariance = 0,
            Freedom = 0,
            Replicates = 0,
        };
        string sentence = new ComparisonWording(claim, summary, comparison).Sentence(result.Verdict);
        return Prose.Join("\n", Prose.Join(" ", TallyIn(result.Detail, claim), sentence), decisive is null ? result.Detail : "");
    }

    private static string TallyIn(string detail, Claim claim)
    {
        Match counts = Counts().Match(detail);
        int Count(int group) => int.Parse(counts.Groups[group].Value, CultureInfo.InvariantCulture);
        return counts.Success ? ClaimWording.Tally(new ComparisonCounts(Count(1), Count(2), Count(3)), claim) : "";
    }

    [GeneratedRegex(@"Comparisons: ([0-9]{1,8}) for, ([0-9]{1,8}) against, ([0-9]{1,8}) undecided\.$")]
    private static partial Regex Counts();
}
