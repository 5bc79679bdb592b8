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
/// A statement as comparisons. Each is of the mean of Measure over its subjects with the mean of Other over
/// their counterparts; most have one pair. Against a number or formula, a row is its own counterpart.
/// </summary>
internal sealed record Claim(
    string Text,
    string Source,
    Formula Measure,
    Relation Relation,
    Formula Other,
    Quantifier Quantifier,
    IReadOnlyList<(SummaryRow Subject, SummaryRow Counterpart)[]> Comparisons
)
{
    /// <summary>
    /// The mean squared step of a replicate's path from the grid's previous index. Only claims can use it: it needs the stored estimates.
    /// </summary>
    public const string Roughness = "roughness";

    public Tolerance? Within { get; init; }

    public Tolerance Resolution { get; init; } = Tolerance.UsualResolution;

    public int? PublishedReplicates { get; init; }

    /// <summary>The unit to which the printed values were rounded.</summary>
    public double PublishedRounding { get; init; }

    /// <summary>The share of the comparisons that <see cref="Quantifier.Most"/> must exceed.</summary>
    public double Share { get; init; } = 0.5;

    /// <summary>Further parts of the same statement. It holds if all of them do.</summary>
    public IReadOnlyList<Claim> Also { get; init; } = [];

    /// <summary>How many of its own comparisons must hold.</summary>
    public int Needed =>
        Quantifier switch
        {
            Quantifier.All => Comparisons.Count,
            Quantifier.Most => Math.Min(Comparisons.Count, (int)(Share * Comparisons.Count + 1e-9) + 1),
            _ => 1,
        };

    public bool LacksComparisons => Comparisons.Count == 0 || Also.Any(part => part.LacksComparisons);
}

/// <summary>A verdict with the numbers of the comparison that decided it. The error is that of its sides' difference.</summary>
internal sealed record ClaimResult(
    string Claim,
    string Source,
    string Published,
    double Measured,
    double Mcse,
    Verdict Verdict,
    string Detail
)
{
    /// <summary>The most replicates behind any of its comparisons, if the claims were settled; otherwise null.</summary>
    public int? Replicates { get; init; }
}

internal static class VerdictWords
{
    public static string Word(this Verdict verdict) =>
        verdict switch
        {
            Verdict.Reproduced => "reproduced",
            Verdict.NotReproduced => "not-reproduced",
            _ => "inconclusive",
        };

    /// <summary>"7 reproduced, 1 not-reproduced, 2 inconclusive".</summary>
    public static string Tally(IEnumerable<ClaimResult> claims) =>
        string.Join(
            ", ",
            Enum.GetValues<Verdict>().Select(verdict => $"{claims.Count(claim => claim.Verdict == verdict)} {verdict.Word()}")
        );
}
