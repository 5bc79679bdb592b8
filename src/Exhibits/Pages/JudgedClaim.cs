using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Verdicts;

namespace Tailsim.Exhibits.Pages;

/// <summary>A claim as a report shows it. Its home is the figure or table under which it stands, if any.</summary>
internal sealed record JudgedClaim(string Study, string? Home, ClaimResult Result, ClaimCommentary Commentary)
{
    /// <summary>From 1 in each study.</summary>
    public int Number { get; init; }

    public Anchor Anchor => new($"{Study}/claim-{Number}", $"claim {Number}");

    public string Verdict => WordsFor(Result.Verdict);

    /// <summary>The evidence, and what the scenario adds to it. An opening is a few words in bold, or empty.</summary>
    public IEnumerable<(string Opening, string Text)> Paragraphs
    {
        get
        {
            string replicates = Result.Replicates > 0 ? $"Judged on up to {Numbers.Count(Result.Replicates.Value, "replicate")}." : "";
            (string Opening, string Text)[] all =
            [
                ("Our reading.", Prose.AsSentence(Commentary.OurReading)),
                ("", Prose.Join(" ", ReportEntry.Evidence(Result), replicates)),
                ("Remark.", Prose.AsSentence(Commentary.Remark)),
            ];
            return all.Where(paragraph => paragraph.Text != "");
        }
    }

    /// <summary>What folds away: where the claim is for, against and undecided.</summary>
    public IReadOnlyList<string> Places => [.. Result.Detail.Split('\n').Skip(1)];

    public static string WordsFor(Verdict verdict) => verdict.Word().Replace('-', ' ');

    /// <summary>"7 reproduced, 1 not reproduced", without the verdicts that no claim has.</summary>
    public static string Tally(IEnumerable<JudgedClaim> claims) =>
        Prose.Join(", ", Counts(claims).Select(count => $"{count.Claims} {WordsFor(count.Verdict)}"));

    public static IEnumerable<(Verdict Verdict, int Claims)> Counts(IEnumerable<JudgedClaim> claims) =>
        claims.CountBy(claim => claim.Result.Verdict).OrderBy(count => count.Key).Select(count => (count.Key, count.Value));
}
