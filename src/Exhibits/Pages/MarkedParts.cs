using System.Text.RegularExpressions;

namespace Tailsim.Exhibits.Pages;

/// <summary>
/// Each scenario's part of index.md stands between two comments. Results that were committed without run.json cannot be
/// described again, so the next index.md takes their part over from the last.
/// </summary>
internal static partial class MarkedParts
{
    private const string KeptHeading =
        "# From earlier runs\n\nThese folders hold results without the run behind them. Their claims are not in the count above.";

    public static string Mark(string name, string text) =>
        $"<!-- results of {Uri.EscapeDataString(name)} -->\n\n{text.TrimEnd()}\n\n<!-- end of results -->";

    /// <summary>The page, followed by the earlier page's parts for the named scenarios.</summary>
    public static string Keep(string page, string earlierPage, IReadOnlyCollection<string> names)
    {
        string[] kept =
        [
            .. Part()
                .Matches(earlierPage.ReplaceLineEndings("\n"))
                .Where(part => names.Contains(Uri.UnescapeDataString(part.Groups["name"].Value)))
                .Select(part => part.Value),
        ];
        return kept.Length == 0 ? page : $"{page}\n{KeptHeading}\n\n{string.Join("\n\n", kept)}\n";
    }

    [GeneratedRegex(@"^<!-- results of (?<name>\S+) -->$.*?^<!-- end of results -->$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Part();
}
