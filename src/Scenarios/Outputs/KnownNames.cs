using Tailsim.Analysis.Measures;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>The names that a scenario's figures, tables and claims may use, and the rows that they can select from.</summary>
internal sealed class KnownNames(SummaryTable summary, IReadOnlyList<string> variedKeys, IEnumerable<string> publishedNames)
{
    public SummaryTable Summary => summary;

    /// <summary>False when the settings had mistakes, so that only keys and formulas can be checked.</summary>
    public bool HasRows => summary.Rows.Count > 0;

    /// <summary>The keys that tell one setting from another.</summary>
    public IReadOnlyList<string> SettingKeys { get; } = ["case", .. variedKeys];

    /// <summary>The keys that tell one row from another.</summary>
    public IReadOnlyList<string> Keys { get; } = ["case", .. variedKeys, "estimator", "k", "m"];

    /// <summary>Numbers that are known without simulating.</summary>
    public IReadOnlyList<string> Constants { get; } =
    [.. new[] { "truth", "k", "m" }.Concat(variedKeys).Concat(Facts.Names).Concat(publishedNames).Distinct()];

    public IReadOnlyList<string> Values => [.. StandardMeasures.Names.Append(SummaryTable.FirstEstimate).Union(Constants)];

    public IReadOnlyList<string> ReadKeys(Node? node) => [.. node.AsList().Select(key => key.AsOneOf("key", Keys)).OfType<string>()];
}
