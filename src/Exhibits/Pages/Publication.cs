using System.Text.RegularExpressions;
using Tailsim.Analysis.Selections;

namespace Tailsim.Exhibits.Pages;

/// <summary>One BibTeX entry. Its fields are as written there, without their outer braces or quotes.</summary>
internal sealed partial record Publication(string Key, string BibTex, IReadOnlyDictionary<string, string> Fields)
{
    // For each of TeX's accents, the letters that take it and what they become.
    private static readonly Dictionary<string, (string Plain, string Accented)> Accents = new()
    {
        ["`"] = ("aeiouAE", "àèìòùÀÈ"),
        ["'"] = ("aeiouycnszAE", "áéíóúýćńśźÁÉ"),
        ["^"] = ("aeiou", "âêîôû"),
        ["~"] = ("ano", "ãñõ"),
        ["\""] = ("aeiouAOU", "äëïöüÄÖÜ"),
        ["c"] = ("csC", "çşÇ"),
        ["v"] = ("cerszCSZ", "čěřšžČŠŽ"),
    };

    public string Year => Plain("year");

    public string Title => Plain("title");

    /// <summary>"Hill", "Worms and Worms", "Diebolt et al."</summary>
    public string Authors =>
        Surnames() switch
        {
            [var only] => only,
            [var first, var second] when second != "others" => $"{first} and {second}",
            var many => $"{many[0]} et al.",
        };

    /// <summary>"Hill (1975)".</summary>
    public string Citation => $"{Authors} ({Year})";

    /// <summary>"Dekkers, Einmahl and de Haan (1989)", as the catalogues give their sources.</summary>
    public string FullCitation => $"{Prose.List(Surnames())} ({Year})";

    /// <summary>As in a list of references.</summary>
    public string Reference
    {
        get
        {
            string place = Prose.Join(", ", Prose.Join(" ", Plain("journal"), Plain("volume")), Plain("booktitle"), Plain("pages"));
            string doi = Plain("doi") == "" ? "" : $"doi:{Plain("doi")}";
            return Prose.Join(" ", new[] { FullCitation, Title, place, Plain("note"), doi }.Select(Prose.AsSentence));
        }
    }

    /// <summary>Null unless the text is one entry with an author and a year.</summary>
    public static Publication? Parse(string text)
    {
        Match entry = Entry().Match(text.Trim());
        Dictionary<string, string> fields = new(StringComparer.OrdinalIgnoreCase);
        foreach ((Capture name, Capture value) in entry.Groups["name"].Captures.Zip(entry.Groups["value"].Captures))
        {
            fields[name.Value] = value.Value;
        }

        bool Has(string field) => !string.IsNullOrWhiteSpace(fields.GetValueOrDefault(field));
        return Has("author") && Has("year") ? new Publication(entry.Groups["key"].Value, entry.Value, fields) : null;
    }

    /// <summary>A field as it would be printed; empty if absent.</summary>
    public string Plain(string field) => WithoutTex(Fields.GetValueOrDefault(field, ""));

    /// <summary>Of "de Haan, L.", "Laurens {de Haan}" or "Bruce Hill".</summary>
    private static string Surname(string name) => WithoutTex(name.Contains(',') ? name.Split(',')[0] : LastWord().Match(name).Value);

    [GeneratedRegex(@"\s+and\s+")]
    private static partial Regex And();

    [GeneratedRegex(@"(?:\{[^{}]*\}|\S)+$")]
    private static partial Regex LastWord();

    private static string WithoutTex(string tex)
    {
        static string Combined(Match match)
        {
            (string plain, string accented) = Accents[match.Groups["accent"].Value];
            string letter = match.Groups["letter"].Value;
            int position = plain.IndexOf(letter, StringComparison.Ordinal);
            return position < 0 ? letter : accented[position].ToString();
        }

        string text = Accent().Replace(tex, Combined).Replace("--", "–", StringComparison.Ordinal);
        string[] words = string.Concat(text.Split('{', '}', '\\')).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    [GeneratedRegex(
        """
        ^@\w+ \s* \{ \s* (?<key>[^\s,{}]+)
        (?> \s* , \s* (?<name>[\w-]+) \s* = \s*
            (?: \{ (?<value> (?> [^{}]+ | (?<open>\{) | (?<-open>\}) )* (?(open)(?!)) ) \}
              | " (?<value> (?> \\" | [^"] )* ) "
              | (?<value>\w+) ) )*
        [\s,]* \}$
        """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Entry();

    [GeneratedRegex("""\\(?:(?<accent>[`'^~"])\{?|(?<accent>[cv])[ {])\\?(?<letter>[A-Za-z])""")]
    private static partial Regex Accent();

    private string[] Surnames() => [.. And().Split(Fields["author"].Trim()).Select(Surname)];
}
