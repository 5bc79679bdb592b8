using System.CommandLine;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Interaction;

/// <summary>The arguments and options that several commands share.</summary>
internal static class Flags
{
    public static Argument<string[]> Scenarios() =>
        new("scenario")
        {
            Description = "A YAML file, a folder of them, a bundled scenario, a paper (worms-2019) or a suite (papers, studies)",
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<string> Out()
    {
        Option<string> option = new("--out")
        {
            Description = "The folder for results",
            HelpName = "DIR",
            DefaultValueFactory = _ => "results",
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" }])
            {
                result.AddError("--out needs the name of a folder");
            }
        });
        return option;
    }

    public static Option<long?> Replicates() =>
        Whole("--replicates", "N", "Replaces the scenario's number of replicates", 1, Limits.Replicates);

    public static Option<long?> Seed(string description = "Replaces the scenario's seed") =>
        Whole("--seed", "S", description, 0, Limits.Seed);

    public static Option<long?> Threads() => Whole("--threads", "N", "The number of threads; one for each core by default", 1, 4096);

    public static Option<bool> NoPlots() => new("--no-plots") { Description = "Write no figures; 'tailsim report' can draw them later" };

    public static Option<string> Text(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };

    /// <summary>A whole number, which may be written as 1e6.</summary>
    public static Option<long?> Whole(string name, string placeholder, string description, long least, long most) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            CustomParser = result =>
            {
                if (
                    Numbers.TryParse(result.Tokens[0].Value, out double value)
                    && double.IsInteger(value)
                    && value >= least
                    && value <= most
                )
                {
                    return (long)value;
                }

                result.AddError(
                    $"{name} must be a whole number from {Numbers.Count(least)} to {Numbers.Count(most)}, not '{result.Tokens[0].Value}'"
                );
                return null;
            },
        };

    public static void AddAll(Command command, params Symbol[] symbols)
    {
        symbols.OfType<Argument>().ToList().ForEach(command.Add);
        symbols.OfType<Option>().ToList().ForEach(command.Add);
    }

    /// <summary>Null if the flag has no value.</summary>
    public static double? Number(this ParseResult parsed, Option<string> option, Parameter range) =>
        parsed.GetValue(option) switch
        {
            null => null,
            var text when Numbers.TryParse(text, out double value) && range.Allows(value) => value,
            var text => throw new InputException($"{option.Name} must be a number {range.Range}, with a decimal point; not '{text}'"),
        };

    public static void WarnIfGiven(this ParseResult parsed, Option unused, Terminal terminal)
    {
        if (parsed.GetResult(unused) is not null)
        {
            terminal.Warn($"none of these estimators uses {unused.Name}");
        }
    }

    public static Overrides Overrides(this ParseResult parsed, Option<long?> seed, Option<long?> replicates) =>
        new(parsed.GetValue(seed), (int?)parsed.GetValue(replicates));

    /// <summary>A Slurm job sees all of its node's cores, and may use only its own.</summary>
    public static int Threads(this ParseResult parsed, Option<long?> threads) =>
        (int?)parsed.GetValue(threads)
        ?? (
            Numbers.TryParse(Environment.GetEnvironmentVariable("SLURM_CPUS_ON_NODE") ?? "", out double granted) && granted >= 1
                ? (int)granted
                : Environment.ProcessorCount
        );

    /// <summary>The flags that give these overrides again.</summary>
    public static IEnumerable<string> ToFlags(this Overrides overrides) =>
        [
            .. overrides.Seed is { } seed ? ["--seed", Numbers.Whole(seed)] : Array.Empty<string>(),
            .. overrides.Replicates is { } replicates ? ["--replicates", Numbers.Whole(replicates)] : Array.Empty<string>(),
        ];

    /// <summary>The command that regenerates a scenario's results.</summary>
    public static string RunCommand(Scenario scenario, string output) =>
        Shell.Join([
            "tailsim",
            "run",
            scenario.Origin,
            .. scenario.Overrides.ToFlags(),
            .. output == "results" ? Array.Empty<string>() : ["--out", output],
        ]);
}
