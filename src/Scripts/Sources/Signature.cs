using System.Text;
using System.Text.RegularExpressions;

namespace Tailsim.Scripts.Sources;

/// <summary>The arguments that a function declares, and those of them that have no default.</summary>
internal sealed partial record Signature(IReadOnlyList<string> Names, IReadOnlyList<string> Required)
{
    /// <summary>Has <c>...</c> or <c>**keys</c>.</summary>
    public bool TakesAny { get; init; }

    /// <summary>Where the function starts; 0 if that is not known.</summary>
    public int Line { get; init; }

    /// <summary>
    /// Reads it from the text, since a study's rows must be known without running anything.
    /// Null if the function is not defined there directly, as when another function makes it.
    /// </summary>
    public static Signature? Scan(ScriptFile file, string function)
    {
        bool isR = file.Language == Language.R;
        string code = (isR ? RInertText() : PythonInertText()).Replace(file.Source, "\"\"").Replace("`", "", StringComparison.Ordinal);
        string outline = Outline(code);
        Match? last =
            (isR ? RDefinition() : PythonDefinition()).Matches(outline).LastOrDefault(match => match.Groups["name"].Value == function);
        if (last is null || !last.Groups["arguments"].Success)
        {
            return null;
        }

        List<string> names = [];
        List<string> required = [];
        Group list = last.Groups["arguments"];
        foreach (string argument in Outline(code.Substring(list.Index, list.Length)).Split(','))
        {
            string name = ArgumentName().Match(argument).Groups[1].Value;
            if (name is not ("" or "..."))
            {
                names.Add(name);
                required.AddRange(argument.Contains('=', StringComparison.Ordinal) ? [] : [name]);
            }
        }

        return new Signature(names, required);
    }

    /// <summary>The text with everything inside brackets blanked.</summary>
    private static string Outline(string code)
    {
        var outline = new StringBuilder(code.Length);
        int depth = 0;
        foreach (char character in code)
        {
            depth -= character is ')' or ']' or '}' ? 1 : 0;
            outline.Append(depth > 0 ? ' ' : character);
            depth += character is '(' or '[' or '{' ? 1 : 0;
        }

        return outline.ToString();
    }

    [GeneratedRegex("""#.*|"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'""")]
    private static partial Regex RInertText();

    [GeneratedRegex(""""#.*|("""|''')(?:\\[\s\S]|[^\\])*?\1|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'"""")]
    private static partial Regex PythonInertText();

    [GeneratedRegex(
        @"(?:^|;)[ \t]*(?<name>[\w.]+)[ \t]*(?:<<?-|=)[\s""]*(?:(?:function|\\)\s*\((?<arguments> *)\))?", RegexOptions.Multiline
    )]
    private static partial Regex RDefinition();

    [GeneratedRegex(
        @"^(?:def +(?<name>\w+) *\((?<arguments> *)\)|(?<name>\w+) *= *(?:lambda\b(?<arguments>[^:\n]*):)?)", RegexOptions.Multiline
    )]
    private static partial Regex PythonDefinition();

    [GeneratedRegex(@"^[\s""]*([\w.]*)")]
    private static partial Regex ArgumentName();
}
