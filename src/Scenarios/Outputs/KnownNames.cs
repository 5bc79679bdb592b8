using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>The names that a scenario's figures, tables and claims may use.</summary>
internal sealed record KnownNames
{
    public required IReadOnlyList<string> VariedKeys { get; init; }

    public required IReadOnlyList<string> IndexKeys { get; init; }

    public required MeasureSet Measures { get; init; }

    /// <summary>The estimators' labels. There are none when the settings had mistakes.</summary>
    public required IReadOnlyList<string> Estimators { get; init; }

    public IReadOnlyList<string> Published { get; init; } = [];

    /// <summary>The keys that tell one row from another.</summary>
    public IReadOnlyList<string> Keys => ["case", .. VariedKeys, "estimator", .. IndexKeys];

    /// <summary>Numbers that are known without simulating.</summary>
    public IReadOnlyList<string> Constants =>
        [.. IndexKeys.Prepend("truth").Append("level").Union(VariedKeys).Union(Facts.Names).Union(Published)];

    public IReadOnlyList<string> Values => [.. Measures.Columns.Append(SummaryTable.FirstEstimate).Union(Constants)];

    /// <summary>A summary with no rows cannot say which grids the scenario has, so it allows all.</summary>
    public static KnownNames Of(SummaryTable summary, IReadOnlyList<string> variedKeys) =>
        new()
        {
            VariedKeys = variedKeys,
            IndexKeys = [.. RowCondition.IndexKeys.Where(key => summary.Rows.Count == 0 || summary.Keys.Contains(key))],
            Measures = summary.Measures,
            Estimators = [.. summary.Rows.Select(row => row.Estimator.Label).Distinct()],
        };

    /// <summary>Null if there is no node.</summary>
    public IReadOnlyList<string>? ReadKeys(Node? node) =>
        node is null ? null : [.. node.AsList().Select(key => key.AsOneOf("key", Keys)).OfType<string>()];

    public Dictionary<string, string> ReadKeyLabels(Node? node)
    {
        Mapping? labels = node?.AsMapping("key-labels");
        labels?.ExpectKeys("key-labels", Keys);
        return (labels?.Entries ?? []).ToDictionary(entry => entry.Key.Text, entry => entry.Value.AsLabel("a key's label") ?? "");
    }
}
