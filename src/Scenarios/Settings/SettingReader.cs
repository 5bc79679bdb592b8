using Tailsim.Estimators;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads one case at one combination of varied values.</summary>
internal sealed class SettingReader(Catalogue catalogue, long seed, int? replicatesOverride)
{
    public const int DefaultReplicates = 1000;

    private readonly SamplingReader samplings = new(catalogue, seed);

    public bool AllWereRead { get; private set; } = true;

    /// <summary>Null if it has mistakes, all of which are reported.</summary>
    public Setting? Read(ExpandedCase expanded)
    {
        Mapping keys = expanded.Keys;
        int reportsBefore = keys.Place.Problems.Reports;
        int replicates = (int?)keys["replicates"]?.AsWhole("replicates", 1, Limits.Replicates) ?? DefaultReplicates;
        SamplingReading sampling = samplings.Read(keys);
        var info = new SettingInfo(
            expanded.Name,
            expanded.Varied,
            replicatesOverride ?? replicates,
            sampling.Facts,
            sampling.Texts
        );
        IReadOnlyList<Node> entries = keys.Required("estimators", "estimators: [hill]").AsList();
        if (entries.Count == 0)
        {
            keys["estimators"]?.Fail("estimators is empty; name at least one ('tailsim list estimators' shows them)");
        }

        var reader = new EstimatorReader(catalogue, keys, info, sampling.N, sampling.Population, sampling.IsSurvey);
        PlannedEstimator?[] lines = [.. entries.Select(reader.Read)];
        if (keys.Place.Problems.Reports > reportsBefore || sampling.Whole is null || lines.Length == 0 || lines.Contains(null))
        {
            AllWereRead = false;
            return null;
        }

        // An integral, so it waits until the rest is known to be sound.
        info.Facts[Facts.VarianceInflation] = sampling.Whole.Survey?.Survey.VarianceInflation() ?? 1;
        return new Setting(info, sampling.Whole, [.. lines.OfType<PlannedEstimator>()]);
    }

    /// <summary>Top-level values that every case replaces are never used, but a mistake in them is still one.</summary>
    public void CheckReplaced(Mapping root)
    {
        IReadOnlyList<Node> cases = root["cases"].AsList();
        IReadOnlyList<string> varied = CaseExpander.VariedKeys(root);
        foreach (string key in root.Entries.Select(entry => entry.Key.Text))
        {
            bool isReplaced = cases.Count > 0 && cases.All(one => (one as Mapping)?[key] is not null);
            bool isPartial = varied.Any(path => path.StartsWith(key + ".", StringComparison.Ordinal));
            if (isReplaced && !isPartial && root.Optional(key) is { } node)
            {
                samplings.CheckAlone(key, node);
                ReadAlone(key, node);
            }
        }
    }

    private object? ReadAlone(string key, Node node) =>
        key switch
        {
            "k" or "m" => GridReader.Indices(node, key == "k" ? IndexKind.K : IndexKind.M, null, Facts.Of(null, null, null, null)),
            "estimators" => node.AsList().Select(entry => EstimatorReader.ReadDeclaration(entry, catalogue)).ToList(),
            _ => null,
        };
}
