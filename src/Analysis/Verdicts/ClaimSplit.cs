using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;

namespace Tailsim.Analysis.Verdicts;

/// <summary>Splits a claim by the values of its <c>for-each</c> keys, and combines the verdicts of the pieces.</summary>
internal static class ClaimSplit
{
    private const int MaxNamed = 8;

    /// <summary>A claim for each value, with the parts that have subject rows there. Without the key, it is the claim itself.</summary>
    public static Claim[] Pieces(Claim claim)
    {
        IEnumerable<(string Value, Claim Part)> Split(Claim part) =>
            part.Comparisons.GroupBy(pairs => pairs[0].Subject.Coordinates(claim.ForEach))
                .Select(own => (own.Key, part with { Comparisons = [.. own], Also = [] }));
        return [.. claim.Parts.SelectMany(Split).GroupBy(one => one.Value, one => one.Part).Select(Joined)];
    }

    /// <summary>The results are those of the pieces, in their order.</summary>
    public static ClaimResult Combine(Claim claim, Claim[] pieces, ClaimResult[] results, SummaryTable summary)
    {
        if (claim.ForEach.Count == 0)
        {
            return results[0];
        }

        (SummaryRow Row, ClaimResult Result)[] all = [.. pieces.Select(piece => piece.Comparisons[0][0].Subject).Zip(results)];
        string NameOf(SummaryRow row) => summary.InSentence(row, claim.ForEach) is { Length: > 0 } name ? name : "the other rows";
        string Listed(IGrouping<Verdict, SummaryRow> rows)
        {
            string[] names = [.. rows.Select(NameOf)];
            string[] shown = names.Length > MaxNamed ? [.. names[..(MaxNamed - 1)], $"{names.Length - MaxNamed + 1} more"] : names;
            return Prose.Capitalised($"{rows.Key.Phrase()} for {Prose.List(shown)}.");
        }

        string Detail((SummaryRow Row, ClaimResult Result) one) =>
            Prose.Join(" ", [$"For {NameOf(one.Row)}: {one.Result.Verdict.Phrase()}.", one.Result.Evidence, .. one.Result.Places]);
        Dictionary<string, string> WhereOf(SummaryRow row) => claim.ForEach.ToDictionary(key => key, row.Coordinate);
        ValueVerdict Record((SummaryRow Row, ClaimResult Result) one) =>
            new(WhereOf(one.Row), one.Result.Verdict, one.Result.Published, one.Result.Measured, one.Result.Mcse);

        ClaimResult? First(Verdict verdict) => Array.Find(results, result => result.Verdict == verdict);
        ClaimResult weakest = First(Verdict.NotReproduced) ?? First(Verdict.Inconclusive) ?? results[0];
        bool isInPart = weakest.Verdict == Verdict.NotReproduced && First(Verdict.Reproduced) is not null;
        return weakest with
        {
            Verdict = isInPart ? Verdict.InPart : weakest.Verdict,
            Evidence = string.Join(' ', all.GroupBy(one => one.Result.Verdict, one => one.Row).OrderBy(rows => rows.Key).Select(Listed)),
            Places = [.. all.Select(Detail)],
            Replicates = results.Max(result => result.Replicates),
            ForEach = [.. all.Select(Record)],
        };
    }

    private static Claim Joined(IEnumerable<Claim> parts) => parts.First() with { Also = [.. parts.Skip(1)] };
}
