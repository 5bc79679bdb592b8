using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Verdicts;

namespace Tailsim.Exhibits.Pages;

/// <summary>A claim as a report shows it. It stands under the figure or table named Exhibit, if there is one.</summary>
internal sealed record JudgedClaim(string Study, string? Exhibit, ClaimResult Result, ClaimCommentary Commentary)
{
    /// <summary>From 1 in each study.</summary>
    public int Number { get; init; }

    public Anchor Anchor => new($"{Study}/claim-{Number}", $"claim {Number}");

    public string Verdict => Result.Verdict.Phrase();

    /// <summary>The evidence, and what the scenario adds to it. An opening is a few words in bold, or empty.</summary>
    public IEnumerable<(string Opening, string Text)> Paragraphs
    {
        get
        {
            string replicates = Result.Replicates > 0 ? $"Judged on up to {Numbers.Count(Result.Replicates.Value, "replicate")}." : "";
            (string Opening, string Text)[] all =
            [
                ("Our reading.", Prose.AsSentence(Commentary.OurReading)),
                ("", Prose.Join(" ", Result.Evidence, replicates)),
                ("Remark.", Prose.AsSentence(Commentary.Remark)),
            ];
            return all.Where(paragraph => paragraph.Text != "");
        }
    }

    /// <summary>"7 reproduced, 1 not reproduced", without the verdicts that no claim has.</summary>
    public static string Tally(IEnumerable<JudgedClaim> claims) =>
        Prose.Join(", ", Counts(claims).Select(count => $"{count.Claims} {count.Verdict.Phrase()}"));

    public static IEnumerable<(Verdict Verdict, int Claims)> Counts(IEnumerable<JudgedClaim> claims) =>
        claims.CountBy(claim => claim.Result.Verdict).OrderBy(count => count.Key).Select(count => (count.Key, count.Value));
}
