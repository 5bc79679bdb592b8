using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;
using static Tailsim.Exhibits.Tables.Escape;

namespace Tailsim.Exhibits.Pages;

/// <summary>index.md: the report for a repository's web view. It links only to the PNGs and to its own headings.</summary>
internal sealed class MarkdownReport : Page
{
    private readonly List<string> paragraphs = [];
    private readonly Dictionary<string, string> fragments = [];

    public static string Write(IReadOnlyList<ReportEntry> entries)
    {
        var page = new MarkdownReport();
        new Report(entries).Write(page, problems: []);
        return page.TakeFrom(0) + "\n";
    }

    public override void Study(string name, Action contents)
    {
        int first = paragraphs.Count;
        contents();
        paragraphs.Add(MarkedParts.Mark(name, TakeFrom(first)));
    }

    public override void Heading(int level, string text, string? id = null) => paragraphs.Add($"{new string('#', level)} {Markdown(text)}");

    public override void Paragraph(string opening, string text) => paragraphs.Add(Opened(opening, text));

    public override void Aside(string text, params IReadOnlyList<Anchor> links) =>
        Paragraph(Prose.Join(" ", text, string.Join(", ", links.Select(LinkTo))));

    public override void List(IEnumerable<string> items) => paragraphs.Add(Items(items.Select(Markdown)));

    /// <summary>The fence is longer than any that the text could hold.</summary>
    public override void Code(string text)
    {
        string fence = new('`', 3 + text.Count('`'));
        paragraphs.Add($"{fence}\n{text}\n{fence}");
    }

    public override void Fold(string summary, Action contents, bool isPrinted = false)
    {
        paragraphs.Add($"<details><summary>{Html(summary)}</summary>");
        contents();
        paragraphs.Add("</details>");
    }

    public override void Contents(IReadOnlyList<Chapter> chapters)
    {
        NameFragments(chapters.SelectMany(chapter => chapter.Studies.Select(chapter.AnchorOf).Prepend(chapter.Anchor)).Distinct());
        string Row(Chapter chapter)
        {
            string title = chapter.Paper is null or { Title: "" } ? "" : $", *{Markdown(chapter.Paper.Title)}*";
            string links = string.Join(" · ", chapter.Sections.Select(LinkTo));
            string studies = links == "" ? "" : $"<br>{links}";
            return $"| **{LinkTo(chapter.Anchor)}**{title}{studies} | {Markdown(chapter.Outcome)} |";
        }

        paragraphs.Add(string.Join('\n', ["| paper or study | what came out |", "| :-- | :-- |", .. chapters.Select(Row)]));
    }

    public override void ClaimLinks(IEnumerable<(Anchor Study, string Text, JudgedClaim Claim)> claims)
    {
        string Item((Anchor Study, string Text, JudgedClaim Claim) one) =>
            Prose.Join(": ", Markdown(one.Text), LinkTo(one.Study with { Text = one.Claim.Result.Claim }));

        paragraphs.Add(Items(claims.Select(Item)));
    }

    public override void Claim(JudgedClaim claim)
    {
        string source = claim.Result.Source == "" ? "" : $" — {Markdown(claim.Result.Source)}";
        int first = paragraphs.Count;
        paragraphs.Add($"**Claim {claim.Number}, {claim.Verdict}.** {Markdown(claim.Result.Claim)}{source}");
        paragraphs.AddRange(claim.Paragraphs.Select(paragraph => Opened(paragraph.Opening, paragraph.Text)));
        if (claim.Result.Places.Count > 0)
        {
            Fold("In detail", () => List(claim.Result.Places));
        }

        paragraphs.Add(string.Join('\n', TakeFrom(first).Split('\n').Select(line => $"> {line}".TrimEnd())));
    }

    public override void Figure(ReportEntry study, Chart chart, int level)
    {
        Heading(level, ReportEntry.Heading(chart.Name, chart.Title));
        paragraphs.Add($"![{Markdown(chart.Description)}]({Link(study.Name, chart.Name + ".png")})");
        Paragraph(chart.Caption);
    }

    public override void Table(ReportEntry study, ResultTable table) =>
        paragraphs.Add((table with { Title = "" }).ToMarkdown().TrimEnd('\n'));

    public override void Data(ReportEntry study) => Fold("Settings", () => Table(study, study.Settings()));

    private static string Opened(string opening, string text) =>
        opening == "" ? Markdown(text) : $"**{Markdown(opening)}** {Markdown(text)}";

    private static string Items(IEnumerable<string> items) => string.Join('\n', items.Select(item => $"- {item}"));

    /// <summary>Removes the paragraphs from this one on, and returns them as one.</summary>
    private string TakeFrom(int first)
    {
        string taken = Prose.Join("\n\n", paragraphs[first..]);
        paragraphs.RemoveRange(first, paragraphs.Count - first);
        return taken;
    }

    /// <summary>A code host links to a heading by its letters and digits, and numbers those that would be the same.</summary>
    private void NameFragments(IEnumerable<Anchor> headings)
    {
        Dictionary<string, int> uses = [];
        foreach (Anchor heading in headings)
        {
            string hyphenated = heading.Text.ReplaceLineEndings(" ").ToLowerInvariant().Replace(' ', '-');
            string fragment = string.Concat(hyphenated.Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'));
            int earlier = uses.GetValueOrDefault(fragment);
            uses[fragment] = earlier + 1;
            fragments[heading.Id] = earlier == 0 ? fragment : $"{fragment}-{earlier}";
        }
    }

    /// <summary>Only headings can be linked to.</summary>
    private string LinkTo(Anchor anchor) =>
        fragments.TryGetValue(anchor.Id, out string? fragment) ? $"[{Markdown(anchor.Text)}](#{fragment})" : Markdown(anchor.Text);
}
