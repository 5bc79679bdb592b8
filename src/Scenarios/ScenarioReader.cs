using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Spreads;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Outputs;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios;

/// <summary>Reads a scenario once, into a plan, measures and requests, and reports all its mistakes before any work.</summary>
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
        int reportsBefore = problems.Reports;
        var scripts = new ScriptReader(folder ?? new ScriptFolder(Path.GetDirectoryName(origin) ?? ""));
        var reader = new SettingReader(catalogue, seed, overrides.Replicates, scripts);
        string[] source = overrides.Seed is null ? [origin] : [origin, "--seed", Numbers.Whole(seed)];
        Plan plan = ReadPlan(root, reader) with { Source = source };

        // If a setting could not be read, selections cannot be checked, but keys and formulas still can.
        bool isComplete = problems.Reports == reportsBefore && reader.AllWereRead;
        var rows = new SummaryTable(isComplete ? SummaryRow.Of(plan) : [], measures);
        var requests = OutputRequests.Read(root, KnownNames.Of(rows, CaseExpander.VariedKeys(root)));
        SummaryTable blank = requests.Annotated(rows);
        var preview = new Preview(blank, requests.LayOut(blank, wanted => new SpreadTable(wanted, [])), requests.ClaimsOn(blank));
        problems.ThrowIfAny();

        Plan storing = plan.Storing(measures.Channels | requests.Channels);
        return new Scenario(name, storing, requests, preview, Resolve(root, name, seed, overrides).ToJson(), catalogue)
        {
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
