using System.Buffers.Binary;
using System.Text;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;
using static Tailsim.Exhibits.Tables.Escape;

namespace Tailsim.Exhibits.Pages;

/// <summary>The body of index.html.</summary>
internal sealed class HtmlPage(bool opensExplorers) : Page
{
    private const int MaxRows = 500;

    private readonly StringBuilder html = new();

    public bool HasExplorer { get; private set; }

    public override string ToString() => html.ToString();

    public override void Heading(int level, string text, string? id = null) =>
        Add($"<h{level}{(id is null ? "" : $" id=\"{Link(id)}\"")} dir=\"auto\">{Html(text)}</h{level}>");

    public override void Paragraph(string opening, string text) =>
        Add($"<p dir=\"auto\">{(opening == "" ? "" : $"<strong>{Html(opening)}</strong> ")}{Html(text)}</p>");

    public override void Aside(string text, params IReadOnlyList<Anchor> links) =>
        Add($"<p class=\"note\">{Prose.Join(" ", Html(text), string.Join(", ", links.Select(LinkTo)))}</p>");

    public override void List(IEnumerable<string> items) => Add(Items(items.Select(Html)));

    public override void Code(string text) => Add($"<pre>{Html(text)}</pre>");

    public override void Fold(string summary, Action contents, bool isPrinted = false)
    {
        Add($"<details{(isPrinted ? " class=\"printed\"" : "")}><summary>{Html(summary)}</summary>");
        contents();
        Add("</details>");
    }

    public override void Contents(IReadOnlyList<Chapter> chapters) =>
        Add($"<nav aria-label=\"Contents\">{Items(chapters.Select(Entry))}</nav>");

    public override void ClaimLinks(IEnumerable<(Anchor Study, string Text, JudgedClaim Claim)> claims)
    {
        static string Item((Anchor Study, string Text, JudgedClaim Claim) one) =>
            Prose.Join(": ", Html(one.Text), LinkTo(one.Claim.Anchor with { Text = one.Claim.Result.Claim }));

        Add(Items(claims.Select(Item)));
    }

    public override void Claim(JudgedClaim claim)
    {
        string source = claim.Result.Source == "" ? "" : $" <bdi class=\"source\">{Html(claim.Result.Source)}</bdi>";
        Add($"<div class=\"claim\" id=\"{Link(claim.Anchor.Id)}\">");
        Add($"<span class=\"verdict {claim.Result.Verdict.Word()}\">{claim.Verdict}</span><div>");
        Add($"<p class=\"statement\">{claim.Number}. <bdi>{Html(claim.Result.Claim)}</bdi>{source}</p>");
        foreach ((string opening, string text) in claim.Paragraphs)
        {
            Paragraph(opening, text);
        }

        if (claim.Result.Places.Count > 0)
        {
            Fold("In detail", () => List(claim.Result.Places));
        }

        Add("</div></div>");
    }

    public override void Figure(ReportEntry study, Chart chart, int level)
    {
        byte[] png = File.ReadAllBytes(Path.Combine(study.Folder, chart.Name + ".png"));
        string heading = ReportEntry.Heading(chart.Name, chart.Title);
        int pixelsAcross = png.Length < 20 ? 0 : BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16));
        string source = $"data:image/png;base64,{Convert.ToBase64String(png)}";
        Heading(level, heading);
        Add($"<figure><img alt=\"{Html(chart.Description)}\" width=\"{pixelsAcross * 2 / 5}\" src=\"{source}\">");
        Add($"<figcaption>{Html(chart.Caption)} {Downloads(study, chart.Name, ".png", ".svg", ".pdf")}</figcaption></figure>");
    }

    public override void Table(ReportEntry study, ResultTable table)
    {
        html.Append(table.ToHtml(MaxRows));
        Add($"<p class=\"note\">{Downloads(study, table.Name, ".csv", ".md", ".tex")}</p>");
    }

    public override void Data(ReportEntry study)
    {
        if (ExplorerData.Pack(study.Summary) is { } curves)
        {
            HasExplorer = true;
            Add($"<details class=\"explorer\" hidden{(opensExplorers ? " open" : "")} data-curves=\"{curves}\">");
            Add("<summary>Explore the curves</summary></details>");
        }

        ResultTable best = ResultTable.Best(study.Summary);
        Fold(best.Title, () => Table(study, best));
        Fold("Settings and scenario", () => Settings(study));
    }

    private static string LinkTo(Anchor anchor) => $"<a href=\"#{Link(anchor.Id)}\" dir=\"auto\">{Html(anchor.Text)}</a>";

    private static string Items(IEnumerable<string> items) => $"<ul>\n{string.Concat(items.Select(item => $"<li>{item}</li>\n"))}</ul>";

    private static string Entry(Chapter chapter)
    {
        static string Share((Verdict Verdict, int Claims) count) =>
            $"<i class=\"{count.Verdict.Word()}\" style=\"flex:{count.Claims}\"></i>";
        string title = chapter.Paper is null or { Title: "" } ? "" : $" <cite>{Html(chapter.Paper.Title)}</cite>";
        string links = string.Join(" · ", chapter.Sections.Select(LinkTo));
        string studies = links == "" ? "" : $"<p class=\"note\">{links}</p>";
        string shares = string.Concat(JudgedClaim.Counts(chapter.Claims).Select(Share));
        string outcome = shares == "" ? Html(chapter.Outcome) : $"<span class=\"bar\">{shares}</span>{Unbroken(chapter.Outcome)}";
        return $"<div><strong>{LinkTo(chapter.Anchor)}</strong>{title}{studies}</div><div class=\"note\">{outcome}</div>";
    }

    /// <summary>A tally whose lines break only after a comma.</summary>
    private static string Unbroken(string tally) => string.Join(", ", tally.Split(", ").Select(count => count.Replace(' ', '\u00A0')));

    private static string Downloads(ReportEntry study, string stem, params string[] extensions)
    {
        string Download(string extension) => $"<a href=\"{Link(study.Name, stem + extension)}\">{extension[1..].ToUpperInvariant()}</a>";
        return $"<span class=\"files\">{string.Join(" · ", extensions.Select(Download))}</span>";
    }

    private void Settings(ReportEntry study)
    {
        html.Append(study.Settings().ToHtml(MaxRows));
        Add($"<p class=\"note\">Every measure at every index: {Downloads(study, "summary", ".csv")}</p>");
        Code(study.Record.Source);
    }

    private void Add(string line) => html.Append(line).Append('\n');
}
