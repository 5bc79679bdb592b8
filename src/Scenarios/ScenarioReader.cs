using Tailsim.Analysis.Measures;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Outputs;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios;

/// <summary>Validates a scenario whole, before any work.</summary>
internal static class ScenarioReader
{
    /// <summary>The origin is the file's path, or a bundled scenario's name. Scripts are beside it, unless a folder is given.</summary>
    public static Scenario Read(string text, string origin, Catalogue catalogue, Overrides overrides, ScriptFolder? folder = null)
    {
        var problems = new Problems(origin);
        Mapping root = YamlLoader.Load(text, problems).AsSection(Grammar.Scenario) ?? throw problems.ToException();
        string name = root["name"] is { } given ? given.AsFileName("name") ?? "" : NameFromFile(root, origin);
        string? title = root["title"]?.AsText("title");
        string? description = root["description"]?.AsText("description");
        long ownSeed = root["seed"]?.AsWhole("seed", 0, Limits.Seed) ?? 1;
        long seed = overrides.Seed ?? ownSeed;
        MeasureSet measures = new MeasureReader(root).Read();
        var names = KnownNames.Of(new SummaryTable([], measures), CaseExpander.VariedKeys(root));
        Channels needed = measures.Channels | OutputRequests.ChannelsShown(root, names);

        int reportsBefore = problems.Reports;
        var scripts = new ScriptReader(folder ?? new ScriptFolder(Path.GetDirectoryName(origin) ?? ""));
        var reader = new SettingReader(catalogue, seed, overrides.Replicates, needed, scripts);
        string[] source = overrides.Seed is null ? [origin] : [origin, "--seed", Numbers.Whole(seed)];
        Plan plan = ReadPlan(root, reader) with { Source = source };

        // With a setting missing, selections cannot be tried, but keys and formulas still can.
        bool isWhole = problems.Reports == reportsBefore && reader.AllWereRead;
        var blank = new SummaryTable(isWhole ? SummaryRow.Of(plan) : [], measures);
        var outputs = new RequestedOutputs(root, blank, CaseExpander.VariedKeys(root));
        problems.ThrowIfAny();
        return new Scenario(name, Resolve(root, name, seed, overrides), plan, catalogue)
        {
            Measures = measures,
            OutputSize = OutputSize.Of(root, plan, outputs),
            Origin = origin,
            NamePlace = (root["name"] ?? root).Place,
            SourceText = text,
            Overrides = overrides,
            Title = title ?? name,
            Description = description ?? "",
        };
    }

    private static Plan ReadPlan(Mapping root, SettingReader reader)
    {
        List<Setting> settings = [];
        long rows = 0;
        foreach (Setting setting in CaseExpander.Expand(root).Select(reader.Read).OfType<Setting>())
        {
            settings.Add(setting);
            rows += setting.Rows;
            if (rows > Limits.SummaryRows)
            {
                root.Fail(
                    $"the summary would have more than {Numbers.Count(Limits.SummaryRows)} rows; "
                        + "thin the grid with step or points, or split the scenario"
                );
                throw root.Place.Problems.ToException();
            }
        }

        reader.CheckReplaced(root);
        return new Plan(settings);
    }

    private static Mapping Resolve(Mapping root, string name, long seed, Overrides overrides)
    {
        Mapping resolved = root.With("name", name).With("seed", Numbers.Whole(seed));
        if (overrides.Replicates is null && root["replicates"] is not null)
        {
            return resolved;
        }

        return resolved.With("replicates", Numbers.Whole(overrides.Replicates ?? SettingReader.DefaultReplicates));
    }

    private static string NameFromFile(Mapping root, string origin)
    {
        string stem = Path.GetFileNameWithoutExtension(origin);
        if (NodeReading.FileNameProblem(stem) is { } problem)
        {
            root.Fail($"the name '{stem}', taken from the file's, {problem}, in a key 'name'");
        }

        return stem;
    }
}
