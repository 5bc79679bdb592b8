using Tailsim.Analysis.Selections;

namespace Tailsim.Exhibits.Pages;

/// <summary>A place in a report that a link can lead to, with its heading.</summary>
internal sealed record Anchor(string Id, string Text);

/// <summary>The studies of one paper, or one study that belongs to none.</summary>
internal sealed record Chapter(Publication? Paper, IReadOnlyList<ReportEntry> Studies)
{
    /// <summary>Tells apart papers of the same authors and year: a, b, …. Otherwise empty.</summary>
    public string Letter { get; init; } = "";

    // A paper's id starts with a slash, which no study's name has.
    public Anchor Anchor =>
        Paper is null ? AnchorOf(Studies[0]) : new Anchor($"/{Studies[0].Name}", $"{Paper.Authors} ({Paper.Year}{Letter})");

    /// <summary>The studies that the table of contents lists under it: none if its heading and its paper's title are enough.</summary>
    public IEnumerable<Anchor> Sections => Studies.Count > 1 || Paper is { Title: "" } ? Studies.Select(AnchorOf) : [];

    public IReadOnlyList<JudgedClaim> Claims => [.. Studies.SelectMany(study => study.Claims)];

    /// <summary>The outcome in one line.</summary>
    public string Outcome =>
        Claims.Count == 0 && Studies is [var only] ? Findings.Of(only.Summary, inBrief: true) : JudgedClaim.Tally(Claims);

    /// <summary>Papers come first, each with its studies in the order of their figures.</summary>
    public static IReadOnlyList<Chapter> Of(IEnumerable<ReportEntry> entries)
    {
        static string FirstFigure(ReportEntry study) => study.Figures is [var first, ..] ? first.Name : "";
        static Chapter Gather(IEnumerable<ReportEntry> studies) =>
            new(
                studies.First().Paper,
                [
                    .. studies
                        .OrderBy(study => FirstFigure(study) == "")
                        .ThenBy(study => FirstFigure(study).Length)
                        .ThenBy(FirstFigure, StringComparer.Ordinal),
                ]
            );

        static IEnumerable<Chapter> Lettered(IEnumerable<Chapter> alike) =>
            alike.Count() == 1 ? alike : alike.Select((chapter, i) => chapter with { Letter = $"{(char)('a' + i % 26)}" });

        IEnumerable<Chapter> chapters = entries.GroupBy(entry => entry.Paper?.BibTex ?? entry.Name).Select(Gather);
        return [.. chapters.GroupBy(chapter => chapter.Anchor.Text).SelectMany(Lettered).OrderBy(chapter => chapter.Paper is null)];
    }

    /// <summary>Under its paper's heading, a study's title need not cite the paper again.</summary>
    public Anchor AnchorOf(ReportEntry study)
    {
        string title = study.Record.Title;
        bool citesPaper = Paper is not null && study.TitleStartsWith(Paper);
        return new Anchor(study.Name, citesPaper ? Prose.Capitalised(title[(Paper!.Citation.Length + 1)..].TrimStart()) : title);
    }
}
