using Tailsim.Analysis.Records;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>One study in a report. The level is that of the headings inside it.</summary>
internal sealed class StudySection(Page page, ReportEntry study, int level)
{
    private const int MaxWarnings = 500;

    private readonly RunRecord record = study.Record;

    /// <summary>What was run and what came out.</summary>
    public void WriteOpening()
    {
        static string Sentence(string clause) => Prose.AsSentence(Prose.Capitalised(clause));
        string outcome =
            study.Claims.Count > 0
                ? $"{Numbers.Count(study.Claims.Count, "claim")}: {JudgedClaim.Tally(study.Claims)}."
                : Findings.Of(study.Summary, inBrief: false);
        (string Opening, string Text)[] paragraphs =
        [
            ("", record.Description),
            .. (record.Scripts ?? []).SelectMany(script => script.Faults ?? []).Select(fault => ("Warning.", Sentence(fault.Warning()))),
            ("Design.", MethodsParagraph.Design(study)),
            ("Target.", EstimatorRecord.NoteOnAssumedTargets(record.Settings) is { } note ? Sentence(note) : ""),
            ("Settings that are ours.", string.Join(' ', study.Commentary.OurSettings.Select(Prose.AsSentence))),
            ("Result.", outcome),
        ];
        foreach ((string opening, string text) in paragraphs.Where(paragraph => paragraph.Text != ""))
        {
            page.Paragraph(opening, text);
        }
    }

    public void WriteResults()
    {
        foreach (Chart chart in study.Figures)
        {
            page.Figure(study, chart, level);
            WriteStatements(chart.Name);
        }

        foreach (ResultTable table in study.Tables)
        {
            page.Heading(level, ReportEntry.Heading(table.Name, table.Title));
            page.Table(study, table);
            WriteStatements(table.Name);
        }

        WriteOtherStatements();
        page.Heading(level, "Data and methods");
        page.Data(study);
        if (record.Warnings.Count > 0)
        {
            string count = Numbers.Count(record.Warnings.Count, "warning");
            page.Fold(count, () => page.List(record.Warnings.Take(MaxWarnings)), isPrinted: true);
        }

        page.Fold("Methods paragraph, references and command", WriteMethods, isPrinted: true);
    }

    private void WriteStatements(string? exhibit)
    {
        foreach (JudgedClaim claim in study.Claims.Where(claim => claim.Exhibit == exhibit))
        {
            page.Claim(claim);
        }

        JudgedClaim[] earlier = [.. study.Claims.Where(claim => claim.Exhibit != exhibit && claim.Commentary.About.Contains(exhibit))];
        if (earlier.Length > 0)
        {
            static Anchor WithVerdict(JudgedClaim claim) => claim.Anchor with { Text = $"{claim.Anchor.Text} ({claim.Verdict})" };
            page.Aside("About this too:", [.. earlier.Select(WithVerdict)]);
        }

        foreach (StudyNote note in study.Commentary.Notes.Where(note => study.FirstShownOf(note.About) == exhibit))
        {
            page.Paragraph(note.Source == "" ? "Note." : $"Note on {note.Source}.", note.Text);
        }
    }

    private void WriteOtherStatements()
    {
        string claims = study.Claims.Any(claim => claim.Exhibit is null) ? "claims" : "";
        string notes = study.Commentary.Notes.Any(note => study.FirstShownOf(note.About) is null) ? "notes" : "";
        if (Prose.Join(" and ", claims, notes) is { Length: > 0 } what)
        {
            bool hasEarlier = claims != "" && study.Claims.Any(claim => claim.Exhibit is not null);
            page.Heading(level, hasEarlier ? $"Further {what}" : Prose.Capitalised(what));
            WriteStatements(exhibit: null);
        }
    }

    private void WriteMethods()
    {
        var methods = MethodsParagraph.Of(study);
        page.Paragraph(methods.Text);
        page.List(methods.References.Select(cited => cited.Reference));
        page.Fold("BibTeX", () => page.Code(string.Join("\n\n", methods.References.Select(cited => cited.BibTex))));
        string stream = $"The draws are of stream version {record.StreamVersion}.";
        if (record.Command == "")
        {
            page.Aside($"{stream} The study was run by a program that uses the tailsim libraries.");
            return;
        }

        page.Aside($"{stream} To run the study again:");
        page.Code(record.Command);
    }
}
