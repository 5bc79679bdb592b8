using System.Net;
using System.Text.RegularExpressions;

namespace Tailsim.Exhibits.Tables;

/// <summary>Keeps users' text as text in each format.</summary>
internal static partial class Escape
{
    private const string Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] GreekNames =
    [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "varepsilon",
        "zeta",
        "eta",
        "theta",
        "iota",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "xi",
        "pi",
        "rho",
        "sigma",
        "tau",
        "upsilon",
        "phi",
        "chi",
        "psi",
        "omega",
        "Gamma",
        "Delta",
        "Theta",
        "Lambda",
        "Xi",
        "Pi",
        "Sigma",
        "Phi",
        "Psi",
        "Omega",
    ];

    public static string Html(string text) => WebUtility.HtmlEncode(text);

    public static string Markdown(string text) =>
        MarkdownSyntax()
            .Replace(text.ReplaceLineEndings(" "), match => match.Value switch
                {
                    "<" => "&lt;",
                    ">" => "&gt;",
                    "&" => "&amp;",
                    var symbol => @"\" + symbol,
                });

    /// <summary>A relative address. Brackets are encoded too, which Markdown needs.</summary>
    public static string Link(params IEnumerable<string> steps) => string.Join('/', steps.Select(Uri.EscapeDataString));

    /// <summary>For pdfLaTeX, which also needs Greek letters and mathematical signs spelt out.</summary>
    public static string Latex(string text) =>
        string.Concat(
            text.ReplaceLineEndings(" ")
                .Select(c =>
                    c switch
                    {
                        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{c}",
                        '\\' => @"\textbackslash{}",
                        '~' => @"\textasciitilde{}",
                        '^' => @"\textasciicircum{}",
                        '[' or ']' or '*' => $"{{{c}}}",
                        '<' or '>' or '|' => $"${c}$",
                        '−' => "$-$",
                        '·' => @"$\cdot$",
                        '×' => @"$\times$",
                        '≤' => @"$\le$",
                        '≥' => @"$\ge$",
                        '∞' => @"$\infty$",
                        '√' => @"$\surd$",
                        '²' => "$^2$",
                        '³' => "$^3$",
                        _ when Greek.IndexOf(c, StringComparison.Ordinal) is >= 0 and var letter => $@"$\{GreekNames[letter]}$",
                        _ => c.ToString(),
                    }
                )
        );

    // An underscore inside a word, and a lone hyphen or point, mean nothing to Markdown.
    [GeneratedRegex(@"[\\`*\[\]<>&|~$#!]|(?<!\w)_|_(?!\w)|^[-+=](?![0-9I])|(?<=^[0-9]+)[.)](?= )")]
    private static partial Regex MarkdownSyntax();
}
