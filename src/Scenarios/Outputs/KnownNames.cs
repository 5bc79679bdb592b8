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

    /// <summary>The summary's columns after its keys.</summary>
    public required IReadOnlyList<string> Measures { get; init; }

    /// <summary>The measures whose Monte Carlo error is known.</summary>
    public required IReadOnlyList<string> MeasuresWithError { get; init; }

    /// <summary>The estimators' labels. There are none when the settings had mistakes.</summary>
    public required IReadOnlyList<string> Estimators { get; init; }

    public IReadOnlyList<string> Published { get; init; } = [];

    /// <summary>The measures whose least value can make a row the best.</summary>
    public IReadOnlyList<string> Losses => ["mse", "rmse", "variance", .. MeasuresWithError.Except(StandardMeasures.WithError)];

    /// <summary>The keys that tell one row from another.</summary>
    public IReadOnlyList<string> Keys => ["case", .. VariedKeys, "estimator", .. IndexKeys];

    /// <summary>Numbers that are known without simulating.</summary>
    public IReadOnlyList<string> Constants =>
        [.. IndexKeys.Prepend("truth").Append("level").Union(VariedKeys).Union(Facts.Names).Union(Published)];

    public IReadOnlyList<string> Values => [.. Measures.Append(SummaryTable.FirstEstimate).Union(Constants)];

    /// <summary>A summary with no rows cannot say which grids the scenario has, so it allows all.</summary>
    public static KnownNames Of(SummaryTable summary, IReadOnlyList<string> variedKeys) =>
        new()
        {
            VariedKeys = variedKeys,
            IndexKeys = [.. RowCondition.IndexKeys.Where(key => summary.Rows.Count == 0 || summary.Keys.Contains(key))],
            Measures = summary.MeasureNames,
            MeasuresWithError = summary.MeasuresWithError,
            Estimators = [.. summary.Rows.Select(row => row.Estimator.Label).Distinct()],
        };

    /// <summary>Null if there is no node.</summary>
    public IReadOnlyList<string>? ReadKeys(Node? node) =>
        node is null ? null : [.. node.AsList().Select(key => key.AsOneOf("key", Keys)).OfType<string>()];
}
