using System.Text.Json.Nodes;
using Tailsim.Analysis.Measures;
using Tailsim.Files;
using Tailsim.Scenarios;
using Tailsim.Scenarios.Outputs;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation;

/// <summary>A validated study: its settings, and the figures, tables and claims to make of their results.</summary>
public sealed class Scenario
{
    internal Scenario(string name, Plan plan, OutputRequests requests, Preview preview, JsonNode json, Catalogue catalogue)
    {
        Name = name;
        Plan = plan;
        Requests = requests;
        Preview = preview;
        Json = json;
        Catalogue = catalogue;
    }

    /// <summary>The name of the results' folder.</summary>
    public string Name { get; }

    internal Plan Plan { get; }

    internal IReadOnlyList<Setting> Settings => Plan.Settings;

    internal MeasureSet Measures => Preview.Summary.Measures;

    internal OutputRequests Requests { get; }

    internal Preview Preview { get; }

    /// <summary>The file's contents with its name, seed and replicates filled in, for run.json.</summary>
    internal JsonNode Json { get; }

    /// <summary>What its names were looked up in.</summary>
    internal Catalogue Catalogue { get; }

    internal long Seed => Settings[0].Sampling.Seed;

    /// <summary>The path, or the bundled name, that loads it again.</summary>
    internal string Origin { get; init; } = "";

    internal Place NamePlace { get; init; }

    internal string SourceText { get; init; } = "";

    internal Overrides Overrides { get; init; } = new();

    internal string Title { get; init; } = "";

    internal string Description { get; init; } = "";

    /// <summary>Reads and validates a YAML scenario.</summary>
    /// <param name="path">The file.</param>
    /// <param name="catalogue">The families and estimators that it may name; the built-in ones if null.</param>
    /// <exception cref="InputException">The file has mistakes. The message lists them all.</exception>
    public static Scenario Load(string path, Catalogue? catalogue = null) =>
        ScenarioReader.Read(ReadText(path), path, catalogue ?? new(), new());

    internal static string ReadText(string path) =>
        TextDecoder.Decode(TextDecoder.ReadFile(path, Limits.ScenarioBytes, "scenario file"), path);
}
