using System.CommandLine;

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

    /// <summary>The values, which commas may part as well as spaces.</summary>
    public static string[] Items(this ParseResult parsed, Option<string[]> flag) =>
        [.. (parsed.GetValue(flag) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];
}
