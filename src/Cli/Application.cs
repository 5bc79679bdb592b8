using System.CommandLine;
using Tailsim.Cli.Commands;
using Tailsim.Cli.Interaction;
using Tailsim.Files;

namespace Tailsim.Cli;

/// <summary>Parses the command line, and turns each outcome into an exit code.</summary>
internal static class Application
{
    private const int Failure = 1;
    private const int BadInput = 2;
    private const int Interrupted = 130;
    private const string BlocksAreKept = "A run resumes from its finished blocks.";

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
            int code = Invoke(root, args.Length == 0 ? ["--help"] : args, terminal);
            terminal.Output.Flush();
            return code;
        }
        catch (Exception error)
        {
            return Report(error, terminal);
        }
    }

    private static int Invoke(RootCommand root, string[] args, Terminal terminal)
    {
        // Without response files, a name that starts with @ is just a name.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        UsageMistakes.Refuse(parsed);
        return parsed.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }
        );
    }

    private static int Report(Exception error, Terminal terminal)
    {
        (string message, int code) = Explain(error);
        try
        {
            terminal.Inform(message);
            return code;
        }
        catch (Exception unwritten) when (SystemError.IsAboutFiles(unwritten))
        {
            // Standard error may be a file on the disk that is full.
            return Failure;
        }
    }

    private static (string Message, int Code) Explain(Exception error) =>
        error switch
        {
            InputException => (error.Message, BadInput),
            OperationCanceledException => ("interrupted; finished blocks are kept, and the same command resumes from them", Interrupted),
            _ when SystemError.Advice(error) is { } advice =>
                ($"error: {error.Message}\n{advice}, and try again. {BlocksAreKept}", Failure),
            IOException => ($"error: {error.Message}", Failure),
            OutOfMemoryException => ("error: out of memory; use a smaller input or fewer --threads, or allow more memory", Failure),
            _ => ($"internal error, which is tailsim's fault; please report it:\n{error}", Failure),
        };
}
