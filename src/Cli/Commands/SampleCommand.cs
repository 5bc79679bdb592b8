using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;
using Tailsim.Files;
using Tailsim.Scripts.Processes;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;

namespace Tailsim.Cli.Commands;

internal sealed class SampleCommand : Command
{
    private readonly Argument<string> scenario = new("scenario") { Description = "A YAML file or a bundled scenario" };
    private readonly Option<long?> replicate = Flags.Whole("--replicate", "R", "The replicate, from 1", 1, Limits.Replicates);
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<string> caseName = Flags.Text("--case", "NAME", "The case, if there are several");
    private readonly Option<string> order = Flags.Text("--order", "ranked|drawn", "drawn: in time order, or as scripts see the rows");
    private readonly Option<string> data = Flags.Text("--data", "observed|complete", "complete: the values that data: complete sees");
    private readonly Option<string[]> varied = new("--vary")
    {
        Description = "The value of a varied key, as in n=500; repeat for each",
        HelpName = "KEY=VALUE",
    };

    public SampleCommand(Terminal terminal)
        : base("sample", "Print one replicate's data as CSV, largest value first")
    {
        replicate.Required = true;
        Flags.AddAll(this, scenario, replicate, caseName, varied, order, data, seed);
        SetAction(parsed => Print(parsed, terminal));
    }

    private static bool Chooses(ParseResult parsed, Option<string> option, string other, string byDefault)
    {
        string given = parsed.GetValue(option) ?? byDefault;
        if (given != byDefault && given != other)
        {
            throw new InputException($"{option.Name} must be {byDefault} or {other}, not '{given}'");
        }

        return given == other;
    }

    private static IEnumerable<PrintedColumn> Columns(RankedSample sample, IReadOnlyList<ScriptVector> others)
    {
        yield return new PrintedColumn("value", rank => Numbers.Exact(sample.Values[rank]));
        if (sample.HasStatus)
        {
            yield return new PrintedColumn("status", rank => sample.Observed[rank] ? "1" : "0");
        }

        if (sample.HasWeights)
        {
            yield return new PrintedColumn("weight", rank => Numbers.Exact(sample.Weights[rank]));
        }

        int[] drawOfRank = others.Count == 0 ? [] : Ranking.Invert(sample.DrawnOrder.ToArray());
        foreach (ScriptVector other in others)
        {
            yield return new PrintedColumn(other.Name == "value" ? "value.1" : other.Name, rank => other.TextAt(drawOfRank[rank]));
        }
    }

    private static Setting[] WithCase(Setting[] settings, string name)
    {
        Setting[] named = [.. settings.Where(setting => setting.Info.Case == name)];
        IEnumerable<string> names = settings.Select(setting => setting.Info.Case);
        return named.Length > 0 ? named : throw new InputException($"no case is named '{name}'; {Suggestion.For(name, names)}");
    }

    /// <summary>The settings where KEY=VALUE holds. The value may be written as in the scenario, or as the results show it.</summary>
    private static Setting[] WithValue(Setting[] settings, string assignment)
    {
        string[] parts = assignment.Split('=', 2);
        string key = parts[0];
        Setting[] candidates = [.. settings.Where(setting => setting.Info.Varied.ContainsKey(key))];
        if (parts is not [_, string wanted] || candidates.Length == 0)
        {
            IEnumerable<string> keys = settings.SelectMany(setting => setting.Info.Varied.Keys);
            throw new InputException($"--vary takes KEY=VALUE with a varied key; {Suggestion.For(key, keys)}");
        }

        string Value(Setting setting) => setting.Info.Varied[key];
        string Shown(Setting setting) => CoordinateText.Shorten(setting.Info.LabelOf(key)!);
        Setting[] exact = [.. candidates.Where(setting => Value(setting) == wanted)];
        Setting[] close = [.. candidates.Where(setting => Value(setting) == wanted || Shown(setting) == CoordinateText.Shorten(wanted))];
        if (close.Length == 0)
        {
            throw new InputException($"no value of {key} is '{wanted}'; {Suggestion.For(wanted, candidates.Select(Value))}");
        }

        return exact.Length > 0 ? exact : close;
    }

    private void Print(ParseResult parsed, Terminal terminal)
    {
        bool inDrawnOrder = Chooses(parsed, order, "drawn", byDefault: "ranked");
        bool isComplete = Chooses(parsed, data, "complete", byDefault: "observed");
        Setting setting = Choose(parsed, terminal);
        using var host = new ScriptHost(terminal.Warn, CancellationToken.None);
        ScriptSource? script = ScriptSource.For(host, setting);
        Sampler sampler = Sampler.For(setting.Sampling, setting.N, needsDrawnOrder: inDrawnOrder || script is not null, script);
        sampler.Draw((int)parsed.GetRequiredValue(replicate)!.Value - 1);
        if (isComplete)
        {
            script?.EnsureComplete();
        }

        RankedSample sample = isComplete ? sampler.Complete : sampler.Observed;
        PrintedColumn[] columns = [.. Columns(sample, script?.Others ?? [])];
        IEnumerable<int> ranks = inDrawnOrder ? sample.DrawnOrder.ToArray() : Enumerable.Range(0, sample.Count);
        string[] Row(int rank) => [.. columns.Select(column => column.TextAt(rank))];
        Csv.Write(terminal.Output, [.. columns.Select(column => column.Name)], ranks.Select(Row));
    }

    private Setting Choose(ParseResult parsed, Terminal terminal)
    {
        var loaded = ScenarioSources.Load([parsed.GetRequiredValue(scenario)], new Overrides(parsed.GetValue(seed)));
        if (loaded is not [var only])
        {
            string origins = string.Join(", ", loaded.Select(one => one.Scenario.Origin));
            throw new InputException($"sample needs one scenario; use one of {origins}");
        }

        Setting[] settings = [.. only.Scenario.Settings];
        if (parsed.GetValue(caseName) is { } name)
        {
            settings = WithCase(settings, name);
        }

        settings = (parsed.GetValue(varied) ?? []).Aggregate(settings, WithValue);
        if (settings.Length > 1)
        {
            terminal.Warn(
                $"{settings.Length} settings fit, and this is the first ({settings[0].Info}); "
                    + "choose another with --case NAME and --vary KEY=VALUE"
            );
        }

        return settings[0];
    }

    private sealed record PrintedColumn(string Name, Func<int, string> TextAt);
}
