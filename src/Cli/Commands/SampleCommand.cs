using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Estimators;
using Tailsim.Files;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;

namespace Tailsim.Cli.Commands;

internal sealed class SampleCommand : Command
{
    private readonly Argument<string> scenario = new("scenario") { Description = "A YAML file or a bundled scenario" };
    private readonly Option<long?> replicate = Flags.Whole("--replicate", "R", "The replicate, from 1", 1, Limits.Replicates);
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<string> caseName = new("--case") { Description = "The case, if there are several", HelpName = "NAME" };
    private readonly Option<string[]> varied = new("--vary")
    {
        Description = "The value of a varied key, as in n=500; repeat for each",
        HelpName = "KEY=VALUE",
    };

    public SampleCommand(Terminal terminal)
        : base("sample", "Print one replicate's data as CSV, largest value first")
    {
        replicate.Required = true;
        Flags.AddAll(this, scenario, replicate, caseName, varied, seed);
        SetAction(parsed =>
        {
            Setting setting = Choose(parsed, terminal);
            Sampler sampler = Sampler.For(setting.Sampling, setting.N);
            sampler.Draw((int)parsed.GetRequiredValue(replicate)!.Value - 1);
            RankedSample sample = sampler.Observed;
            (string[] Header, Func<int, string[]> Row) columns =
                setting.Sampling.Censoring is not null
                    ? (["value", "status"], i => [Numbers.Exact(sample.Values[i]), sample.Observed[i] ? "1" : "0"])
                : setting.Sampling.Survey is not null
                    ? (["value", "weight"], i => [Numbers.Exact(sample.Values[i]), Numbers.Exact(sample.Weights[i])])
                : (["value"], i => [Numbers.Exact(sample.Values[i])]);
            Csv.Write(terminal.Output, columns.Header, Enumerable.Range(0, sample.Count).Select(columns.Row));
        });
    }

    private static Setting[] Narrow(Setting[] settings, string key, string wanted, Func<Setting, string?> value) =>
        settings
            .Where(setting =>
                value(setting) == wanted || (key != "case" && value(setting) is { } text && CoordinateText.Shorten(text) == CoordinateText.Shorten(wanted))
            )
            .ToArray()
            is [_, ..] matching
            ? matching.Where(setting => value(setting) == wanted).ToArray() is [_, ..] exact
                ? exact
                : matching
            : throw new InputException(
                $"no {(key == "case" ? "case is named" : $"value of {key} is")} '{wanted}'; {Suggestion.For(wanted, settings.Select(value).OfType<string>())}"
            );

    private Setting Choose(ParseResult parsed, Terminal terminal)
    {
        var loaded = ScenarioSources.Load([parsed.GetRequiredValue(scenario)], new Overrides(parsed.GetValue(seed)));
        Setting[] settings = loaded is [var only]
            ? [.. only.Scenario.Settings]
            : throw new InputException(
                $"sample needs one scenario; use one of {string.Join(", ", loaded.Select(one => one.Scenario.Origin))}"
            );
        settings = parsed.GetValue(caseName) is { } name ? Narrow(settings, "case", name, setting => setting.Info.Case) : settings;
        foreach (string[] pair in (parsed.GetValue(varied) ?? []).Select(text => text.Split('=', 2)))
        {
            settings =
                pair is [var key, var value] && settings.Any(setting => setting.Info.Varied.ContainsKey(key))
                    ? Narrow(settings, key, value, setting => setting.Info.Varied.GetValueOrDefault(key))
                    : throw new InputException(
                        $"--vary takes KEY=VALUE with a varied key; {Suggestion.For(pair[0], settings.SelectMany(setting => setting.Info.Varied.Keys))}"
                    );
        }

        if (settings.Length > 1)
        {
            terminal.Warn(
                $"{settings.Length} settings fit, and this is the first ({settings[0].Info}); choose another with --case NAME and --vary KEY=VALUE"
            );
        }

        return settings[0];
    }
}
