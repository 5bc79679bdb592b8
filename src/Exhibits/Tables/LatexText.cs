using System.Globalization;
using System.Text;
using static Tailsim.Exhibits.Tables.LatexSymbols;

namespace Tailsim.Exhibits.Tables;

/// <summary>Turns users' text into LaTeX that compiles with no package, whatever it holds.</summary>
internal static class LatexText
{
    public static string Of(string text)
    {
        var latex = new StringBuilder();
        var letters = new Queue<string>(Letters(text));
        while (letters.TryPeek(out string? letter))
        {
            if (IsScript(letter))
            {
                latex.Append(Scripts(TakeWhile(letters, IsScript)));
            }
            else if (Translate(letter) is null)
            {
                latex.Append(ForUnicodeEngines(TakeWhile(letters, IsUntranslatable)));
            }
            else
            {
                latex.Append(Translate(letters.Dequeue()));
            }
        }

        return latex.ToString();
    }

    /// <summary>The letters that pdfLaTeX will print as question marks.</summary>
    public static IEnumerable<string> Untranslatable(string text) => Letters(text).Where(IsUntranslatable);

    /// <summary>Each character with the accents that follow it.</summary>
    private static List<string> Letters(string text)
    {
        List<string> letters = [];
        foreach (Rune rune in text.ReplaceLineEndings(" ").EnumerateRunes())
        {
            string character = Rune.IsControl(rune) ? " " : rune.ToString();
            if (IsInvisible(character[0]) && !InText.ContainsKey(character))
            {
                continue;
            }

            if (letters.Count > 0 && Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark)
            {
                letters[^1] += character;
            }
            else
            {
                letters.Add(character);
            }
        }

        return letters;
    }

    private static List<string> TakeWhile(Queue<string> letters, Func<string, bool> belongs)
    {
        List<string> taken = [];
        while (letters.TryPeek(out string? letter) && belongs(letter))
        {
            taken.Add(letters.Dequeue());
        }

        return taken;
    }

    private static bool IsScript(string letter) => Subscripts.ContainsKey(letter) || Superscripts.ContainsKey(letter);

    private static bool IsUntranslatable(string letter) => !IsScript(letter) && Translate(letter) is null;

    /// <summary>A run of subscripts and superscripts, stacked as in σₚ².</summary>
    private static string Scripts(List<string> run)
    {
        string Script(char sign, IReadOnlyDictionary<string, string> spellings)
        {
            string[] own = [.. run.Where(spellings.ContainsKey).Select(letter => spellings[letter])];
            return own switch
            {
                [] => "",
                [{ Length: 1 } single] => $"{sign}{single}",
                _ => $"{sign}{{{string.Concat(own.Select(part => part.Length > 1 ? $"{part} " : part))}}}",
            };
        }

        return $"${Script('_', Subscripts)}{Script('^', Superscripts)}$";
    }

    /// <summary>XeLaTeX and LuaLaTeX read any character, and only they have \Umathchar.</summary>
    private static string ForUnicodeEngines(List<string> run)
    {
        // An accent on one of LaTeX's own characters would still be a command.
        IEnumerable<string> safe = run.Select(letter => InText.TryGetValue(letter[..1], out string? text) ? text + letter[1..] : letter);
        return $@"{{\ifdefined\Umathchar {string.Concat(safe)}\else {new string('?', run.Count)}\fi}}";
    }

    /// <summary>Null if LaTeX has no way to write the letter.</summary>
    private static string? Translate(string letter)
    {
        if (InText.TryGetValue(letter, out string? text))
        {
            return text;
        }

        if (InMath.TryGetValue(letter, out string? math))
        {
            return $"${math}$";
        }

        if (letter is [var single] && (char.IsAscii(single) || Readable.Contains(single, StringComparison.Ordinal)))
        {
            return letter;
        }

        if (letter is [var rare] && ReadableInT1.Contains(rare, StringComparison.Ordinal))
        {
            return $@"{{\fontencoding{{T1}}\selectfont {letter}}}";
        }

        return Accented(Composed.GetValueOrDefault(letter, letter));
    }

    private static string? Accented(string letter)
    {
        string bare = letter[..1];
        bool isLatin = char.IsAsciiLetterOrDigit(letter[0]);
        LatexAccent?[] accents = [.. letter.Skip(1).Select(mark => Accents.GetValueOrDefault(mark))];
        if (isLatin && accents is [{ InText: { } command }])
        {
            return $"{command}{{{bare}}}";
        }

        string? math = isLatin ? $@"\mathrm{{{bare}}}" : InMath.GetValueOrDefault(bare);
        if (math is null || accents.Any(accent => accent?.InMath is null))
        {
            return null;
        }

        return $"${accents.Aggregate(math, (inner, accent) => $"{accent!.InMath}{{{inner}}}")}$";
    }
}
