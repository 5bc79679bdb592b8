using System.CommandLine;
using System.CommandLine.Parsing;

namespace Tailsim.Cli.Interaction;

/// <summary>Refuses an invalid command line, and says how to fix it.</summary>
internal static class UsageMistakes
{
    public static void Refuse(ParseResult parsed)
    {
        if (parsed.Action is { ClearsParseErrors: true })
        {
            return;
        }

        Command command = parsed.CommandResult.Command;
        if (UnknownFlag(parsed) is { } flag)
        {
            string advice = Suggestion.For(flag.Split('=')[0], command.Options.Select(option => option.Name));
            throw new InputException($"unknown option '{flag}'; {advice}");
        }

        if (command is RootCommand && parsed.UnmatchedTokens is [var unknown, ..])
        {
            string advice = Suggestion.For(unknown, command.Subcommands.Select(known => known.Name));
            throw new InputException($"unknown command '{unknown}'; {advice}");
        }

        if (parsed.Errors.Count > 0)
        {
            string help = command is RootCommand ? "tailsim --help" : $"tailsim {command.Name} --help";
            throw new InputException(string.Join('\n', parsed.Errors.Select(error => $"{error.Message.TrimEnd('.')}; see '{help}'")));
        }
    }

    // Without this check, a misspelt flag would be read as the name of a scenario.
    private static string? UnknownFlag(ParseResult parsed)
    {
        IEnumerable<string> words = parsed
            .Tokens.TakeWhile(token => token.Value != "--")
            .Where(token => token.Type == TokenType.Argument)
            .Select(token => token.Value);
        IEnumerable<string> forSbatch = parsed
            .CommandResult.Children.OfType<OptionResult>()
            .Where(result => result.Option.Name == Flags.ForSbatch)
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value);
        IEnumerable<string> notFlags = words.Concat(parsed.UnmatchedTokens).Except(forSbatch);
        return notFlags.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal));
    }
}
