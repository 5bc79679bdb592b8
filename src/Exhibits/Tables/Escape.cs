using System.Net;
using System.Text.RegularExpressions;

namespace Tailsim.Exhibits.Tables;

/// <summary>Keeps users' text as text in HTML and Markdown.</summary>
internal static partial class Escape
{
    public static string Html(string text) => WebUtility.HtmlEncode(text);

    public static string Markdown(string text) => MarkdownSyntax().Replace(text.ReplaceLineEndings(" "), InMarkdown);

    /// <summary>A relative URL made of these path segments. Brackets are encoded too, as Markdown needs.</summary>
    public static string Link(params IEnumerable<string> segments) => string.Join('/', segments.Select(Uri.EscapeDataString));

    private static string InMarkdown(Match syntax) =>
        syntax.Value switch
        {
            "<" => "&lt;",
            ">" => "&gt;",
            "&" => "&amp;",
            var symbol => @"\" + symbol,
        };

    // An underscore inside a word, and a lone hyphen or point, mean nothing to Markdown.
    [GeneratedRegex(@"[\\`*\[\]<>&|~$#!]|(?<!\w)_|_(?!\w)|^[-+=](?![0-9I])|(?<=^[0-9]+)[.)](?= )")]
    private static partial Regex MarkdownSyntax();
}
