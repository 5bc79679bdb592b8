using Tailsim.Estimators;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads one case at one combination of varied values.</summary>
internal sealed class SettingReader(Catalogue catalogue, long seed, int? replicatesOverride, ScriptReader scripts)
{
    public const int DefaultReplicates = 1000;

    private readonly SamplingReader samplings = new(catalogue, seed, scripts);

    public bool AllWereRead { get; private set; } = true;

    /// <summary>Null if it has mistakes, all of which are reported.</summary>
    public Setting? Read(ExpandedCase expanded)
    {
        Mapping keys = expanded.Keys;
        int reportsBefore = keys.Place.Problems.Reports;
        int replicates = (int?)keys["replicates"]?.AsWhole("replicates", 1, Limits.Replicates) ?? DefaultReplicates;
        SamplingReading sampling = samplings.Read(keys);

        // The variance inflation is an integral, so it is computed only for a valid sampling.
        sampling.Facts[Facts.VarianceInflation] = sampling.Whole?.Survey?.Survey.VarianceInflation() ?? 1;
        var context = new SettingContext(expanded, sampling) { Level = ReadLevel(keys["level"]) };
        PlannedMethod?[] estimators = ReadEstimators(context);
        if (keys.Place.Problems.Reports > reportsBefore || sampling.Whole is null || estimators.Length == 0 || estimators.Contains(null))
        {
            AllWereRead = false;
            return null;
        }

        PlannedMethod[] methods = [.. estimators.OfType<PlannedMethod>()];
        var record = new SettingRecord(
            expanded.Name,
            expanded.Varied,
            expanded.VariedFamilies,
            replicatesOverride ?? replicates,
            sampling.Facts,
            Facts.Texts(sampling.Whole),
            sampling.Whole.Record,
            [.. methods.Select(method => method.Info)]
        );
        return new Setting(record, sampling.Whole, methods);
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
                CheckAlone(key, node, SettingContext.Unknown(root.Place, varied));
            }
        }
    }

    private static double ReadLevel(Node? node)
    {
        double? level = node?.AsNumber("level");
        if (level is null or (> 0 and < 1))
        {
            return level ?? ConfidenceLevel.Usual;
        }

        string example = level is > 1 and < 100 ? Numbers.Short(level.Value / 100, 10) : "0.9";
        node!.Fail($"level must be above 0 and below 1, not {node}; write it as in level: {example}");
        return ConfidenceLevel.Usual;
    }

    private PlannedMethod?[] ReadEstimators(SettingContext context)
    {
        IReadOnlyList<Node> entries = context.Keys.Required("estimators", "estimators: [hill]").AsList();
        if (entries.Count == 0)
        {
            context.Keys["estimators"]?.Fail("estimators is empty; name at least one ('tailsim list estimators' shows them)");
        }

        var reader = new EstimatorReader(catalogue, context, scripts);
        PlannedMethod?[] estimators = [.. entries.Select(reader.Read)];
        reader.ReportUnusedVariedKeys();
        return estimators;
    }

    private void CheckAlone(string key, Node node, SettingContext unknown)
    {
        if (GridReader.Keys.Contains(key))
        {
            new GridReader(MethodContext.Of(unknown)).Read(key, node);
        }
        else if (key == "level")
        {
            ReadLevel(node);
        }
        else if (key == "estimators")
        {
            node.AsList().ToList().ForEach(new EstimatorReader(catalogue, unknown, scripts).CheckAlone);
        }
    }
}
