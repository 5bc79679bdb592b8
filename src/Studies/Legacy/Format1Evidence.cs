using System.Globalization;
using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Verdicts;
using Tailsim.Scenarios.Outputs;
using Pair = (Tailsim.Analysis.Measures.SummaryRow Subject, Tailsim.Analysis.Measures.SummaryRow Counterpart);

namespace Tailsim.Studies.Legacy;

/// <summary>Rewords the evidence that format 1 stored, "This is mse at hill, k = 50. Comparisons: …", from the summary.</summary>
internal static partial class Format1Evidence
{
    /// <summary>Any other evidence is left as it is.</summary>
    public static RunRecord Reworded(RunRecord record, OutputRequests requests, SummaryTable summary)
    {
        Claim[] claims = record.FormatVersion == 1 ? requests.ClaimsOn(summary) : [];
        ClaimResult At(ClaimResult result, int i) => i < claims.Length ? Reworded(result, claims[i], summary) : result;
        return record with { Claims = [.. record.Claims.Select(At)] };
    }

    private static ClaimResult Reworded(ClaimResult result, Claim claim, SummaryTable summary)
    {
        if (claim.Comparisons.Count == 0 || !result.Evidence.StartsWith($"This is {claim.Measure.Name} at ", StringComparison.Ordinal))
        {
            return result;
        }

        double Mean(IEnumerable<SummaryRow> rows, Measure measure) => rows.Average(row => summary.Value(row, measure.Formula));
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
        };
        string sentence = new ComparisonWording(claim, summary, comparison).Sentence(result.Verdict);
        string evidence = Prose.Join(" ", TallyIn(result.Evidence, claim), sentence);
        return result with { Evidence = evidence, Places = decisive is null ? [result.Evidence] : [] };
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
