using System.CommandLine;
using System.CommandLine.Parsing;
using Tailsim.Cli.Commands;
using Tailsim.Cli.Interaction;

namespace Tailsim.Cli;

/// <summary>Parses the command line, and turns each way of ending into its exit code.</summary>
internal static class Application
{
    private const int Failure = 1;
    private const int BadInput = 2;
    private const int Interrupted = 130;

    private static readonly Dictionary<string, Func<Terminal, Command>> Commands = new()
    {
        ["run"] = terminal => new RunCommand(terminal),
        ["check"] = terminal => new CheckCommand(terminal),
        ["list"] = terminal => new ListCommand(terminal),
        ["new"] = terminal => new NewCommand(terminal),
        ["sample"] = terminal => new SampleCommand(terminal),
        ["report"] = terminal => new ReportCommand(terminal),
        ["merge"] = terminal => new MergeCommand(terminal),
        ["submit"] = terminal => new SubmitCommand(terminal),
        ["clean"] = terminal => new CleanCommand(terminal),
        ["estimate"] = terminal => new EstimateCommand(terminal),
        ["schema"] = terminal => new SchemaCommand(terminal),
    };

    public static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = new("Monte Carlo studies of extreme value estimators. Try: tailsim new my-study && tailsim run my-study.yaml");

        // Building only the command that is named shortens every start.
        IEnumerable<string> needed = args is [var first, ..] && Commands.ContainsKey(first) ? [first] : Commands.Keys;
        foreach (string name in needed)
        {
            root.Add(Commands[name](terminal));
        }

        try
        {
            // Without response files, a name that starts with @ is just a name.
            ParseResult parsed = root.Parse(
                args.Length == 0 ? ["--help"] : args,
                new ParserConfiguration { ResponseFileTokenReplacer = null }
            );
            RejectMistakes(parsed);
            int code = parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
            terminal.Output.Flush();
            return code;
        }
        catch (InputException error)
        {
            return terminal.Fail(error.Message, BadInput);
        }
        catch (OperationCanceledException)
        {
            return terminal.Fail("interrupted; finished blocks are kept, and the same command goes on from them", Interrupted);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            return terminal.Fail(
                error.Message.Contains("space", StringComparison.OrdinalIgnoreCase)
                    ? $"error: {error.Message}\nFree some disk; the same command then goes on from the finished blocks."
                    : $"error: {error.Message}",
                Failure
            );
        }
        catch (Exception error)
        {
            return terminal.Fail($"internal error, which is tailsim's fault; please report it:\n{error}", Failure);
        }
    }

    private static void RejectMistakes(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string help = $"see 'tailsim {(command is RootCommand ? "" : command.Name + " ")}--help'";
        if (parsed.Action is { ClearsParseErrors: true })
        {
            return;
        }

        // A list of scenarios would otherwise swallow a misspelt flag.
        IEnumerable<string> words = parsed
            .Tokens.TakeWhile(token => token.Value != "--")
            .Where(token => token.Type == TokenType.Argument)
            .Select(token => token.Value);
        IEnumerable<string> forSbatch = parsed
            .CommandResult.Children.OfType<OptionResult>()
            .Where(result => result.Option.Name == SubmitCommand.PassThrough)
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value);
        if (
            words
                .Concat(parsed.UnmatchedTokens)
                .Except(forSbatch)
                .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is
            { } flag
        )
        {
            throw new InputException(
                $"unknown option '{flag}'; {Suggestion.For(flag.Split('=')[0], command.Options.Select(option => option.Name))}"
            );
        }

        if (command is RootCommand && parsed.UnmatchedTokens is [var unknown, ..])
        {
            throw new InputException(
                $"unknown command '{unknown}'; {Suggestion.For(unknown, command.Subcommands.Select(known => known.Name))}"
            );
        }

        if (parsed.Errors.Count > 0)
        {
            throw new InputException(string.Join('\n', parsed.Errors.Select(error => $"{error.Message.TrimEnd('.')}; {help}")));
        }
    }
}
