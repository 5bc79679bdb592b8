using System.Text.RegularExpressions;
using Tailsim.Cli.Interaction;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>The time that <c>check</c> gives beside that of the run, for every bundled scenario without scripts.</summary>
internal static partial class Forecasts
{
    private const int MinReplicates = 20;

    /// <summary>With no names, all are run.</summary>
    public static void Compare(Options options, string[] names)
    {
        Build[] builds = options.Builds;
        List<double> ratios = [];
        Heading(["scenario", .. builds.SelectMany(build => new[] { $"{build.Name}: predicted", "measured", "ratio" })]);
        foreach ((ScenarioSource source, Scenario scenario) in ScenarioSources.Load(names.Length > 0 ? names : AllNames(), new Overrides()))
        {
            if (scenario.Plan.ScriptFiles().Any())
            {
                continue;
            }

            // Processor time is comparable with the forecast only on one thread.
            string[] arguments = [source.FullName, "--threads", options.UsesProcessorTime ? "1" : "2", .. Fewer(options, scenario)];
            List<string> entries = [source.Origin];
            foreach (Build build in builds)
            {
                double predicted = SecondsIn(build.Command(["check", .. arguments]).Run().Output);
                double measured = Median(options.Race(1, build.Command(["run", .. arguments]))[0]);
                ratios.Add(predicted / measured);
                entries.AddRange(Time(predicted), Time(measured), Numbers.Fixed(ratios[^1], 2));
            }

            Row(entries);
        }

        Console.WriteLine($"\nPredicted ÷ measured: {Numbers.Fixed(ratios.Min(), 2)} to {Numbers.Fixed(ratios.Max(), 2)}");
    }

    private static string[] AllNames() => [.. ScenarioSources.Bundled.Select(source => source.Origin)];

    private static string[] Fewer(Options options, Scenario scenario)
    {
        int replicates = Math.Max(MinReplicates, options.Scaled(scenario.Settings.Min(setting => setting.Replicates)));
        return options.Scale < 1 ? ["--replicates", $"{replicates}"] : [];
    }

    private static double SecondsIn(string outline)
    {
        Match duration = Duration().Match(outline);
        double unit = duration.Groups[2].Value switch
        {
            "s" => 1,
            "min" => 60,
            _ => 3600,
        };
        return unit * Numbers.FromExact(duration.Groups[1].Value);
    }

    [GeneratedRegex("roughly ([0-9.]+) (s|min|h) ")]
    private static partial Regex Duration();
}
