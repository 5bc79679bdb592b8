using Tailsim.Analysis.Measures;
using Tailsim.Formulas;

namespace Tailsim.Analysis.Verdicts;

internal enum Relation
{
    Less,
    Greater,
    Equal,
    Different,
}

/// <summary>How many of a claim's comparisons must hold.</summary>
internal enum Quantifier
{
    All,
    Most,
    Some,
}

internal enum Verdict
{
    Reproduced,

    /// <summary>Reproduced for some values of <c>for-each</c>, and not reproduced for others.</summary>
    InPart,
    NotReproduced,
    Inconclusive,
}

/// <summary>A formula, or a share of the value compared with.</summary>
internal sealed record Tolerance(Formula? Absolute, double Share)
{
    public static Tolerance UsualResolution { get; } = new(Absolute: null, Share: 0.25);

    public double At(SummaryTable summary, SummaryRow row, double target) =>
        Absolute is null ? Share * Math.Abs(target) : summary.Value(row, Absolute);
}

/// <summary>
/// A statement as comparisons. Each compares the mean of Measure over its subject rows with the mean of Other over their
/// counterpart rows, and most have one such pair. Against a number or formula, a row is its own counterpart.
/// </summary>
internal sealed record Claim(
    string Text,
    string Source,
    Measure Measure,
    Relation Relation,
    Measure Other,
    Quantifier Quantifier,
    IReadOnlyList<(SummaryRow Subject, SummaryRow Counterpart)[]> Comparisons
)
{
    public Tolerance? Within { get; init; }

    public Tolerance Resolution { get; init; } = Tolerance.UsualResolution;

    public int? PublishedReplicates { get; init; }

    /// <summary>The unit to which the printed values were rounded.</summary>
    public double PublishedRounding { get; init; }

    /// <summary>The share of the comparisons that <see cref="Quantifier.Most"/> must exceed.</summary>
    public double Share { get; init; } = 0.5;

    /// <summary>Further parts of the same statement. It holds if all of them do.</summary>
    public IReadOnlyList<Claim> Also { get; init; } = [];

    /// <summary>The keys for each of whose values the claim gets its own verdict.</summary>
    public IReadOnlyList<string> ForEach { get; init; } = [];

    /// <summary>How many of its own comparisons must hold.</summary>
    public int Needed =>
        Quantifier switch
        {
            Quantifier.All => Comparisons.Count,
            Quantifier.Most => Math.Min(Comparisons.Count, (int)(Share * Comparisons.Count + 1e-9) + 1),
            _ => 1,
        };

    /// <summary>The claim itself, and then its further parts.</summary>
    public IEnumerable<Claim> Parts => Also.Prepend(this);

    /// <summary>The two sides of the claim itself.</summary>
    public IEnumerable<Measure> Sides => [Measure, Other];
}

/// <summary>A verdict with the numbers of the comparison that decided it, as run.json stores it.</summary>
/// <param name="Claim">The statement.</param>
/// <param name="Source">Where it was made.</param>
/// <param name="Published">The relation and the value compared with, as claims.csv shows them.</param>
/// <param name="Measured">The measure's value.</param>
/// <param name="Mcse">The Monte Carlo error of the difference between the two sides.</param>
/// <param name="Verdict">The outcome.</param>
/// <param name="Evidence">A few sentences for the terminal and the report.</param>
/// <param name="Places">Where the claim holds, fails and is undecided, a sentence each; none if all comparisons agree.</param>
internal sealed record ClaimResult(
    string Claim,
    string Source,
    string Published,
    double Measured,
    double Mcse,
    Verdict Verdict,
    string Evidence,
    IReadOnlyList<string> Places
)
{
    /// <summary>The evidence and the places as lines. It is written for users' programs, and not read back.</summary>
    public string Detail => string.Join('\n', Places.Prepend(Evidence));

    /// <summary>The largest number of replicates behind any of its comparisons, if the claims were settled; otherwise null.</summary>
    public int? Replicates { get; init; }

    /// <summary>The verdict for each value of <c>for-each</c>; null without that key.</summary>
    public IReadOnlyList<ValueVerdict>? ForEach { get; init; }
}

/// <summary>A claim's verdict for one value of its <c>for-each</c> keys, with the numbers of the comparison that decided it.</summary>
internal sealed record ValueVerdict(Dictionary<string, string> Where, Verdict Verdict, string Published, double Measured, double Mcse);

internal static class VerdictWords
{
    public static string Word(this Verdict verdict) =>
        verdict switch
        {
            Verdict.Reproduced => "reproduced",
            Verdict.InPart => "in-part",
            Verdict.NotReproduced => "not-reproduced",
            _ => "inconclusive",
        };

    /// <summary>The verdict in a sentence: "not reproduced".</summary>
    public static string Phrase(this Verdict verdict) =>
        verdict == Verdict.InPart ? "reproduced in part" : verdict.Word().Replace('-', ' ');

    /// <summary>"7 reproduced, 1 not-reproduced, 2 inconclusive", with in-part only if a claim has that verdict.</summary>
    public static string Tally(IEnumerable<ClaimResult> claims)
    {
        int Count(Verdict verdict) => claims.Count(claim => claim.Verdict == verdict);
        IEnumerable<Verdict> shown = Enum.GetValues<Verdict>().Where(verdict => verdict != Verdict.InPart || Count(verdict) > 0);
        return string.Join(", ", shown.Select(verdict => $"{Count(verdict)} {verdict.Word()}"));
    }
}
