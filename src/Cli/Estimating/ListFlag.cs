using System.CommandLine;
using System.CommandLine.Parsing;
using Tailsim.Studies.Estimating;

namespace Tailsim.Cli.Estimating;

/// <summary>A flag that takes several values, after one mention or several.</summary>
internal static class ListFlag
{
    public static Option<string[]> Of(string name, string placeholder, string description) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            Arity = ArgumentArity.OneOrMore,
            AllowMultipleArgumentsPerToken = true,
        };

    public static string[] Words(this ParseResult parsed, Option<string[]> flag) =>
        [.. (parsed.GetValue(flag) ?? []).Where(word => word != parsed.SwallowedFile())];

    /// <summary>The values, separated by commas or spaces.</summary>
    public static string[] Items(this ParseResult parsed, Option<string[]> flag) =>
        [.. parsed.Words(flag).SelectMany(ArgumentText.Split)];

    /// <summary>In "--p 0.01 losses.csv" the list has taken the file. Null if the file stands apart.</summary>
    public static string? SwallowedFile(this ParseResult parsed)
    {
        SymbolResult[] given = [.. parsed.CommandResult.Children];
        if (given.OfType<ArgumentResult>().Any(argument => argument.Tokens.Count > 0))
        {
            return null;
        }

        IEnumerable<string> words = given.SelectMany(flag => flag.Tokens.Skip(1)).Select(token => token.Value);
        return words.LastOrDefault(word => word == "-" || File.Exists(word));
    }
}
