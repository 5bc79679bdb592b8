using Tailsim.Scenarios;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Interaction;

/// <summary>A scenario's text, and the path or bundled name that finds it.</summary>
internal sealed record ScenarioSource(string Origin, bool IsBundled, Func<string> Text)
{
    /// <summary>The bundled suite that it belongs to; empty for any other scenario.</summary>
    public string Suite { get; init; } = "";

    public Scenario Load(Overrides overrides) => ScenarioReader.Read(Text(), Origin, new Catalogue(), overrides);
}

/// <summary>Finds the scenarios that a command line names.</summary>
internal static class ScenarioSources
{
    public static IReadOnlyList<ScenarioSource> Bundled { get; } =
    [
        .. typeof(ScenarioSources)
            .Assembly.GetManifestResourceNames()
            .Order(StringComparer.Ordinal)
            .Select(resource => new ScenarioSource(resource.Split('/')[2], true, () =>
            {
                using var reader = new StreamReader(typeof(ScenarioSources).Assembly.GetManifestResourceStream(resource)!);
                return reader.ReadToEnd();
            }) { Suite = resource.Split('/')[1] }),
    ];

    /// <summary>Validates all before returning any, and reports every mistake of every file.</summary>
    public static IReadOnlyList<(ScenarioSource Source, Scenario Scenario)> Load(IEnumerable<string> names, Overrides overrides)
    {
        List<string> mistakes = [];
        IEnumerable<T> Noting<T>(Func<IEnumerable<T>> attempt)
        {
            try
            {
                return attempt();
            }
            catch (InputException error)
            {
                mistakes.Add(error.Message);
                return [];
            }
        }

        (ScenarioSource Source, Scenario Scenario)[] loaded =
        [
            .. names
                .SelectMany(name => Noting(() => Find(name)))
                .DistinctBy(source => source.IsBundled ? source.Origin : Path.GetFullPath(source.Origin))
                .SelectMany(source => Noting<(ScenarioSource, Scenario)>(() => [(source, source.Load(overrides))])),
        ];

        // Letter case is ignored, as some file systems ignore it.
        foreach (
            Scenario[] same in loaded
                .Select(one => one.Scenario)
                .GroupBy(scenario => scenario.Name, StringComparer.OrdinalIgnoreCase)
                .Select(group => group.ToArray())
        )
        {
            mistakes.AddRange(
                same.Skip(1)
                    .Select(second =>
                        $"{second.Origin}:{second.NamePlace.Line}:{second.NamePlace.Column}: {same[0].Origin} is also named '{second.Name}', "
                        + "and their results would share a folder; give one a name of its own with the key 'name'"
                    )
            );
        }

        return mistakes.Count == 0 ? loaded : throw new InputException(string.Join('\n', mistakes));
    }

    /// <summary>A file or a folder of scenarios comes before a bundled name.</summary>
    private static IEnumerable<ScenarioSource> Find(string name)
    {
        static bool IsYaml(string path) =>
            Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML" && !Path.GetFileName(path).StartsWith('.');
        string[] files =
            File.Exists(name) ? [name]
            : Directory.Exists(name)
                ? [.. Directory.EnumerateFiles(name, "*", SearchOption.AllDirectories).Where(IsYaml).Order(StringComparer.Ordinal)]
            : [];
        ScenarioSource[] bundled =
        [
            .. Bundled.Where(source => source.Origin == name || (name != "" && source.Suite == name) || PaperOf(source) == name),
        ];
        return files.Length > 0 ? files.Select(path => new ScenarioSource(path, false, () => Scenario.ReadText(path)))
            : bundled.Length > 0 ? bundled
            : throw new InputException(
                Directory.Exists(name)
                    ? $"{name}: this folder holds no .yaml file; name one that does"
                    : $"{name}: no such file, folder or bundled scenario; {Suggestion.For(name, Alternatives(name))}"
            );
    }

    private static string? PaperOf(ScenarioSource source) =>
        source.Suite == "papers" ? string.Join('-', source.Origin.Split('-').Take(2)) : null;

    private static IEnumerable<string> Alternatives(string name)
    {
        string folder = Path.GetDirectoryName(name) ?? "";
        IEnumerable<string> beside = Directory.Exists(folder == "" ? "." : folder)
            ? Directory.EnumerateFiles(folder == "" ? "." : folder, "*.y*ml").Select(path => Path.Combine(folder, Path.GetFileName(path)))
            : [];
        return File.Exists(name + ".yaml")
            ? [name + ".yaml"]
            :
            [
                .. beside,
                .. Bundled
                    .SelectMany(source => new[] { source.Suite, PaperOf(source), source.Origin })
                    .OfType<string>()
                    .Where(known => known != ""),
            ];
    }
}
