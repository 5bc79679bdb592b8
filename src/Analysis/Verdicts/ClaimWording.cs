using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;

namespace Tailsim.Analysis.Verdicts;

/// <summary>How many of a claim's comparisons are for it, against it, and neither.</summary>
internal sealed record ComparisonCounts(int For, int Against, int Undecided)
{
    public int All => For + Against + Undecided;
}

/// <summary>Puts a verdict into words.</summary>
internal static class ClaimWording
{
    private const int MaxPlacesInBrief = 2;
    private const int MaxPlaces = 30;

    private static readonly (int Sign, string Words)[] Sides = [(1, "For it"), (-1, "Against it"), (0, "Undecided")];

    public static ClaimResult ResultOf(ClaimTest test, SummaryTable summary)
    {
        Claim claim = test.DecisivePart;
        Comparison decisive = test.Decisive.Comparison;
        string symbol = claim.Relation switch
        {
            Relation.Less => "< ",
            Relation.Greater => "> ",
            Relation.Different => "not ",
            _ => "",
        };
        (string evidence, string[] places) = Describe(test, summary);
        return new ClaimResult(
            claim.Text,
            claim.Source,
            Published: symbol + Numbers.Short(decisive.Target),
            decisive.Measured,
            test.Fault is null ? decisive.Error : double.NaN,
            test.Verdict,
            evidence,
            places
        );
    }

    /// <summary>The counts as a sentence; empty for a single comparison.</summary>
    public static string Tally(ComparisonCounts counts, Claim claim)
    {
        string all = counts.All == 2 ? "both" : $"all {Numbers.Count(counts.All)}";
        string needed = claim.Quantifier switch
        {
            Quantifier.All => "all",
            Quantifier.Most => claim.Share == 0.5 ? "more than half" : $"more than {Prose.Number(100 * claim.Share)}%",
            _ => "one",
        };
        static string Some(int count) => count == 0 ? "none" : Numbers.Count(count);
        string undecided = counts.Undecided == 0 ? "" : $"{Numbers.Count(counts.Undecided)} undecided";
        string[] parts = [$"{Some(counts.For)} {(counts.For > 1 ? "are" : "is")} for it", $"{Some(counts.Against)} against", undecided];
        return counts switch
        {
            { All: 1 } => "",
            { Against: 0, Undecided: 0 } => $"It holds in {all} comparisons.",
            { For: 0, Undecided: 0 } => $"It fails in {all} comparisons.",
            { For: 0, Against: 0 } => $"Monte Carlo error leaves {all} comparisons undecided.",
            _ => $"Of {Numbers.Count(counts.All)} comparisons, {Prose.List(parts.Where(part => part != ""))}; it needs {needed}.",
        };
    }

    private static (string Evidence, string[] Places) Describe(ClaimTest test, SummaryTable summary)
    {
        if (test.Fault is { } fault)
        {
            return ($"No verdict is possible: {fault.Finding()}, so the Monte Carlo error is not known.", []);
        }

        Evidence[] evidence = [.. test.Evidence];
        int Count(int sign) => evidence.Count(one => one.Sign == sign);
        var counts = new ComparisonCounts(For: Count(1), Against: Count(-1), Undecided: Count(0));
        int parts = test.Claim.Also.Count + 1;
        string weakest = parts == 1 ? "" : $"Of the claim's {parts} parts, take the one with the weakest evidence.";
        string tally = Prose.Join(" ", weakest, Tally(counts, test.DecisivePart));
        string decisive = new ComparisonWording(test.DecisivePart, summary, test.Decisive.Comparison).Sentence(test.Verdict);
        (int Sign, string Words)[] sides = [.. Sides.Where(side => Count(side.Sign) > 0)];
        if (sides.Length == 1)
        {
            return (Prose.Join(" ", tally, decisive), []);
        }

        var places = new ClaimPlaces(test.DecisivePart, summary);
        string Where((int Sign, string Words) side, int maximum) =>
            places.Where(evidence, side.Sign, maximum) is { Length: > 0 } where ? $"{side.Words}: {where}." : "";

        // Where comparisons disagree, the evidence names the exceptions. Under for-each the places follow it anyway.
        bool isSplit = counts is { For: > 0, Against: > 0 } && test.Claim.ForEach.Count == 0;
        string exceptions = isSplit ? Where(counts.For < counts.Against ? sides[0] : sides[1], MaxPlacesInBrief) : "";
        return (Prose.Join(" ", tally, decisive, exceptions), [.. sides.Select(side => Where(side, MaxPlaces)).Where(text => text != "")]);
    }
}
