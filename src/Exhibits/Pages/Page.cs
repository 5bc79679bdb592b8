using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;

namespace Tailsim.Exhibits.Pages;

/// <summary>A report in one format, written from top to bottom. Every string is plain text, which the page escapes.</summary>
internal abstract class Page
{
    public abstract void Heading(int level, string text, string? id = null);

    public void Heading(int level, Anchor anchor) => Heading(level, anchor.Text, anchor.Id);

    public void Paragraph(string text) => Paragraph(opening: "", text);

    /// <summary>A paragraph that opens with a few words in bold.</summary>
    public abstract void Paragraph(string opening, string text);

    /// <summary>Small print, followed by links.</summary>
    public abstract void Aside(string text, params IReadOnlyList<Anchor> links);

    public abstract void List(IEnumerable<string> items);

    public abstract void Code(string text);

    /// <summary>A folded section. What the action writes is hidden until the reader opens it.</summary>
    public abstract void Fold(string summary, Action contents, bool isPrinted = false);

    /// <summary>One study's part of the page, which the action writes from its heading on.</summary>
    public virtual void Study(string name, Action contents) => contents();

    /// <summary>The table of contents: a link to each chapter and study, with its outcome.</summary>
    public abstract void Contents(IReadOnlyList<Chapter> chapters);

    /// <summary>A list of claims, each linked to its evidence.</summary>
    public abstract void ClaimLinks(IEnumerable<(Anchor Study, string Text, JudgedClaim Claim)> claims);

    public abstract void Claim(JudgedClaim claim);

    public abstract void Figure(ReportEntry study, Chart chart, int level);

    public abstract void Table(ReportEntry study, ResultTable table);

    /// <summary>The numbers behind the figures, as far as the format can hold them.</summary>
    public abstract void Data(ReportEntry study);
}
