using System.CommandLine;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Interaction;

/// <summary>The arguments and options that several commands share.</summary>
internal static class Flags
{
    /// <summary>The one flag whose values look like flags.</summary>
    public const string ForSbatch = "--sbatch";

    private const string DefaultOut = "results";

    public static Argument<string[]> Scenarios() =>
        new("scenario")
        {
            Description = "A YAML file, a folder, a bundled scenario, a paper (worms-2019) or a suite (papers, literature, studies)",
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<string> Out()
    {
        Option<string> option = new("--out")
        {
            Description = "The folder for results",
            HelpName = "DIR",
            DefaultValueFactory = _ => DefaultOut,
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

    public static Option<bool> Verbose() =>
        new("--verbose") { Description = "Print every warning, best index and claim of every scenario" };

    public static Option<string> Text(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };

    /// <summary>A whole number, which may be written as 1e6.</summary>
    public static Option<long?> Whole(string name, string placeholder, string description, long min, long max) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (Numbers.TryParse(text, out double value) && double.IsInteger(value) && value >= min && value <= max)
                {
                    return (long)value;
                }

                result.AddError($"{name} must be a whole number from {Numbers.Count(min)} to {Numbers.Count(max)}, not '{text}'");
                return null;
            },
        };

    public static void AddAll(Command command, params Symbol[] symbols)
    {
        symbols.OfType<Argument>().ToList().ForEach(command.Add);
        symbols.OfType<Option>().ToList().ForEach(command.Add);
    }

    /// <summary>The flag's value as a number in the given range; null if the flag was not given.</summary>
    public static double? Number(this ParseResult parsed, Option<string> option, Parameter range) =>
        parsed.GetValue(option) switch
        {
            null => null,
            var text when Numbers.TryParse(text, out double value) && range.Allows(value) => value,
            var text => throw new InputException($"{option.Name} must be a number {range.Range}, with a decimal point; not '{text}'"),
        };

    public static Overrides Overrides(this ParseResult parsed, Option<long?> seed, Option<long?> replicates) =>
        new(parsed.GetValue(seed), (int?)parsed.GetValue(replicates));

    /// <summary>The number of threads. In a Slurm job the default is the cores that it was granted, and not all of the node's.</summary>
    public static int Threads(this ParseResult parsed, Option<long?> threads)
    {
        bool isJob = int.TryParse(Environment.GetEnvironmentVariable("SLURM_CPUS_ON_NODE"), out int granted) && granted >= 1;
        return (int?)parsed.GetValue(threads) ?? (isJob ? granted : Environment.ProcessorCount);
    }

    /// <summary>The command-line flags that repeat these overrides.</summary>
    public static IEnumerable<string> ToFlags(this Overrides overrides)
    {
        string[] seedFlag = overrides.Seed is { } seed ? ["--seed", Numbers.Whole(seed)] : [];
        string[] replicatesFlag = overrides.Replicates is { } replicates ? ["--replicates", Numbers.Whole(replicates)] : [];
        return [.. seedFlag, .. replicatesFlag];
    }

    /// <summary>The command that regenerates a scenario's results.</summary>
    public static string RunCommand(Scenario scenario, string output)
    {
        string[] outFlag = output == DefaultOut ? [] : ["--out", output];
        return Shell.Join(["tailsim", "run", scenario.Origin, .. scenario.Overrides.ToFlags(), .. outFlag]);
    }
}
