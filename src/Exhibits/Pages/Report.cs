using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Verdicts;

namespace Tailsim.Exhibits.Pages;

/// <summary>What a report says and in which order, whatever its format: what was run, what came out, and then each study.</summary>
internal sealed class Report(IReadOnlyList<ReportEntry> studies)
{
    private const string HowClaimsAreJudged =
        "A claim is a set of comparisons, such as one for each case and k. A comparison is for the claim or against it if its whole "
        + "Monte Carlo interval is, and otherwise undecided; the intervals of one claim hold simultaneously at 95%. A claim is reproduced "
        + "if enough comparisons are for it, not reproduced if too many are against it, and otherwise inconclusive, which more replicates "
        + "may settle. A claim that is judged for each of several cases is reproduced in part if it is reproduced for some and not for "
        + "others. Standard errors are Monte Carlo errors, and allow for estimators that share their samples.";

    public IReadOnlyList<Chapter> Chapters { get; } = Chapter.Of(studies);

    public string Title => studies is [var only] ? only.Record.Title : "Simulation results";

    /// <summary>The problems are those of studies that had to be left out.</summary>
    public void Write(Page page, IReadOnlyList<string> problems)
    {
        if (studies is [var only])
        {
            page.Study(only.Name, () => WriteAlone(page, only, problems));
            return;
        }

        WriteTitle(page, problems);
        page.Paragraph(WhatWasRun());
        page.Contents(Chapters);
        WriteClaimGuide(page);
        foreach (Chapter chapter in Chapters)
        {
            foreach (ReportEntry study in chapter.Studies)
            {
                page.Study(study.Name, () => WriteInChapter(page, chapter, study));
            }
        }
    }

    /// <summary>A paper's heading goes with its first study.</summary>
    private static void WriteInChapter(Page page, Chapter chapter, ReportEntry study)
    {
        if (chapter.Paper is { } paper && study == chapter.Studies[0])
        {
            page.Heading(2, chapter.Anchor);
            page.Aside(paper.Reference);
        }

        int level = chapter.Paper is null ? 2 : 3;
        page.Heading(level, chapter.AnchorOf(study));
        var section = new StudySection(page, study, level + 1);
        section.WriteOpening();
        section.WriteResults();
    }

    private void WriteTitle(Page page, IReadOnlyList<string> problems)
    {
        page.Heading(1, Title);
        foreach (string problem in problems)
        {
            page.Paragraph("Left out.", problem);
        }
    }

    private void WriteAlone(Page page, ReportEntry study, IReadOnlyList<string> problems)
    {
        WriteTitle(page, problems);
        if (study.Paper is { } paper)
        {
            page.Aside(paper.Reference);
        }

        var section = new StudySection(page, study, level: 2);
        section.WriteOpening();
        WriteClaimGuide(page);
        section.WriteResults();
    }

    private string WhatWasRun()
    {
        int papers = Chapters.Count(chapter => chapter.Paper is not null);
        int ofPapers = studies.Count(study => study.Paper is not null);
        string belonging = ofPapers == studies.Count ? " of " : $", {ofPapers} of them from ";
        string what = $"{studies.Count} Monte Carlo studies{(papers == 0 ? "" : belonging + Numbers.Count(papers, "paper"))}";
        string settings = Numbers.Count(studies.Sum(study => study.Record.Settings.Count), "setting");
        long replicates = studies.SelectMany(study => study.Record.Settings).Sum(setting => (long)setting.Replicates);
        JudgedClaim[] claims = [.. studies.SelectMany(study => study.Claims)];
        string verdicts = claims.Length == 0 ? "" : $"They test {Numbers.Count(claims.Length, "claim")}: {JudgedClaim.Tally(claims)}.";
        return Prose.Join(" ", $"{what}, with {settings} and {Numbers.Count(replicates, "replicate")} in all.", verdicts);
    }

    /// <summary>The claims that a reader would look for first, and how all were judged.</summary>
    private void WriteClaimGuide(Page page)
    {
        foreach (Verdict verdict in new[] { Verdict.NotReproduced, Verdict.InPart, Verdict.Inconclusive })
        {
            (Anchor Study, string Text, JudgedClaim Claim)[] claims = [.. Chapters.SelectMany(chapter => ClaimsWith(verdict, chapter))];
            if (claims.Length > 0)
            {
                string summary = $"{Prose.Capitalised(verdict.Phrase())}: {Numbers.Count(claims.Length, "claim")}";
                page.Fold(summary, () => page.ClaimLinks(claims), isPrinted: true);
            }
        }

        if (studies.Any(study => study.Claims.Count > 0))
        {
            page.Fold("How claims are judged", () => page.Paragraph(HowClaimsAreJudged), isPrinted: true);
        }
    }

    private IEnumerable<(Anchor Study, string Text, JudgedClaim Claim)> ClaimsWith(Verdict verdict, Chapter chapter)
    {
        string owner = studies.Count == 1 ? "" : chapter.Anchor.Text;
        return chapter.Studies.SelectMany(study =>
            study.Claims.Where(claim => claim.Result.Verdict == verdict).Select(claim => (chapter.AnchorOf(study), owner, claim))
        );
    }
}
