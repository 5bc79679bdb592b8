using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tailsim.Scenarios.Yaml;

/// <summary>Explains text that is not YAML. The parser often stops far from the cause, so common ones are looked for directly.</summary>
internal sealed partial class SyntaxMistakes(string text, Problems problems)
{
    private readonly string[] lines = text.Split('\n');

    /// <summary>False for half a surrogate pair, and for the two code points that no SVG file may hold.</summary>
    public static bool IsUnicode(string value)
    {
        ReadOnlySpan<char> rest = value;
        while (!rest.IsEmpty)
        {
            if (Rune.DecodeFromUtf16(rest, out Rune rune, out int length) != OperationStatus.Done || !IsCharacter(rune.Value))
            {
                return false;
            }

            rest = rest[length..];
        }

        return true;
    }

    public void Report(Place stop, string reason)
    {
        int tabbed = Array.FindIndex(lines, IsIndentedWithTab) + 1;
        int coloured = Array.FindIndex(lines, ColourCode().IsMatch) + 1;
        if (tabbed >= stop.Line && (tabbed <= stop.Line + 1 || reason.Contains(" tab ", StringComparison.Ordinal)))
        {
            problems.Add(tabbed, 1, "YAML allows no tab in an indentation; indent with spaces");
        }
        else if (lines.ElementAtOrDefault(stop.Line - 1)?.StartsWith("```", StringComparison.Ordinal) == true)
        {
            stop.Fail("this line is the start of a Markdown code block; remove it, and the one that closes it");
        }
        else if (coloured > 0)
        {
            int column = lines[coloured - 1].IndexOf('#', StringComparison.Ordinal) + 1;
            problems.Add(coloured, column, "# starts a comment; put quotes around the colour");
        }
        else if (AboutEscapes().IsMatch(reason))
        {
            ReportEscape(stop);
        }
        else
        {
            stop.Fail(
                $"this is not valid YAML ({reason}); check the indentation and brackets here, "
                    + "and put quotes around text that holds ': ' or starts with a symbol"
            );
        }
    }

    /// <summary>Reports the first invalid escape sequence from this place on. If none is found, reports the place itself.</summary>
    public void ReportEscape(Place from)
    {
        const string Advice = "in double quotes a backslash starts a character's code; use single quotes, or type the character itself";
        int firstLine = Math.Max(from.Line, 1);
        foreach ((int offset, string line) in lines.Skip(firstLine - 1).Index())
        {
            if (CharacterCode().Matches(line).FirstOrDefault(NamesNoCharacter) is { } code)
            {
                problems.Add(firstLine + offset, code.Index + 1, $"{code.Value} is not a character; {Advice}");
                return;
            }
        }

        from.Fail($"this text holds something that is not a character; {Advice}");
    }

    private static bool IsCharacter(long code) => code is (>= 0 and < 0xD800) or (>= 0xE000 and < 0xFFFE) or (>= 0x10000 and <= 0x10FFFF);

    private static bool NamesNoCharacter(Match code) =>
        code.Groups[1].Success && !IsCharacter(long.Parse(code.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture));

    private static bool IsIndentedWithTab(string line) => line.Trim() is [not '#', ..] && line.TakeWhile(char.IsWhiteSpace).Contains('\t');

    [GeneratedRegex("escape|hexadecimal|surrogate")]
    private static partial Regex AboutEscapes();

    [GeneratedRegex(@"^[^#]*color: #")]
    private static partial Regex ColourCode();

    // An escaped backslash and a whole surrogate pair match first, with no group.
    [GeneratedRegex(@"\\\\|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\U(?<1>[0-9a-fA-F]{8})|\\u(?<1>[0-9a-fA-F]{4})")]
    private static partial Regex CharacterCode();
}
