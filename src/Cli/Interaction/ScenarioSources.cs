using System.Reflection;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Interaction;

/// <summary>Finds the scenarios that a command line names.</summary>
internal static class ScenarioSources
{
    private static readonly Assembly Program = typeof(ScenarioSources).Assembly;

    public static IReadOnlyList<ScenarioSource> Bundled { get; } =
    [
        .. Program
            .GetManifestResourceNames()
            .Where(resource => resource.StartsWith("scenarios/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(FromResource),
    ];

    /// <summary>Validates all before returning any, and reports every mistake of every file.</summary>
    public static IReadOnlyList<LoadedScenario> Load(IEnumerable<string> names, Overrides overrides)
    {
        List<string> mistakes = [];
        void NoteMistakes(Action attempt)
        {
            try
            {
                attempt();
            }
            catch (InputException error)
            {
                mistakes.Add(error.Message);
            }
        }

        List<ScenarioSource> sources = [];
        foreach (string name in names)
        {
            NoteMistakes(() => sources.AddRange(Find(name)));
        }

        List<LoadedScenario> loaded = [];
        foreach (ScenarioSource source in sources.DistinctBy(source => source.FullName))
        {
            NoteMistakes(() => loaded.Add(new LoadedScenario(source, source.Load(overrides))));
        }

        mistakes.AddRange(SharedNames(loaded.Select(one => one.Scenario)));
        return mistakes.Count == 0 ? loaded : throw new InputException(string.Join('\n', mistakes));
    }

    /// <summary>The bundled scenario in a resource named scenarios/SUITE/NAME.</summary>
    private static ScenarioSource FromResource(string resource)
    {
        string ReadText()
        {
            using var reader = new StreamReader(Program.GetManifestResourceStream(resource)!);
            return reader.ReadToEnd();
        }

        string[] steps = resource.Split('/');
        return new ScenarioSource(steps[2], IsBundled: true, ReadText) { Suite = steps[1] };
    }

    // Letter case is ignored, as some file systems ignore it.
    private static IEnumerable<string> SharedNames(IEnumerable<Scenario> scenarios)
    {
        Dictionary<string, Scenario> firsts = new(StringComparer.OrdinalIgnoreCase);
        foreach (Scenario scenario in scenarios)
        {
            if (!firsts.TryAdd(scenario.Name, scenario))
            {
                yield return $"{scenario.Origin}:{scenario.NamePlace.Line}:{scenario.NamePlace.Column}: "
                    + $"{firsts[scenario.Name].Origin} is also named '{scenario.Name}', "
                    + "and their results would share a folder; give one a name of its own with the key 'name'";
            }
        }
    }

    /// <summary>The scenarios that a name means. A file or a folder has priority over a bundled name.</summary>
    private static IEnumerable<ScenarioSource> Find(string name)
    {
        string[] files = File.Exists(name) ? [name] : ScenarioFilesIn(name);
        if (files.Length > 0)
        {
            return files.Select(path => new ScenarioSource(path, IsBundled: false, () => Scenario.ReadText(path)));
        }

        ScenarioSource[] bundled = [.. Bundled.Where(source => NamesOf(source).Contains(name))];
        if (bundled.Length > 0)
        {
            return bundled;
        }

        throw new InputException(
            Directory.Exists(name)
                ? $"{name}: this folder holds no .yaml file; name one that does"
                : $"{name}: no such file, folder or bundled scenario; {Suggestion.For(name, Alternatives(name))}"
        );
    }

    private static string[] ScenarioFilesIn(string folder)
    {
        static bool IsYaml(string path) =>
            Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML" && !Path.GetFileName(path).StartsWith('.');

        return Directory.Exists(folder)
            ? [.. Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Where(IsYaml).Order(StringComparer.Ordinal)]
            : [];
    }

    /// <summary>The names that select a bundled scenario: its suite, its paper and its own name.</summary>
    private static IEnumerable<string> NamesOf(ScenarioSource bundled)
    {
        string paper = bundled.Suite is "papers" or "literature" ? string.Join('-', bundled.Origin.Split('-').Take(2)) : "";
        return new[] { bundled.Suite, paper, bundled.Origin }.Where(name => name != "");
    }

    private static IEnumerable<string> Alternatives(string name)
    {
        if (File.Exists(name + ".yaml"))
        {
            return [name + ".yaml"];
        }

        string folder = Path.GetDirectoryName(name) ?? "";
        string searched = folder == "" ? "." : folder;
        string[] beside = Directory.Exists(searched) ? Directory.GetFiles(searched, "*.y*ml") : [];
        return [.. beside.Select(path => Path.Combine(folder, Path.GetFileName(path))), .. Bundled.SelectMany(NamesOf)];
    }
}
