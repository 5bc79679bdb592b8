using Tailsim.Estimators;
using Tailsim.Estimators.Rules;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>An estimator's rows, and the rule if one chooses its index.</summary>
internal sealed record Indexing(IReadOnlyList<GridPoint> Points, RuleChoice? Rule = null);

/// <summary>Decides which grid an estimator of a setting runs over: its own, or else the setting's.</summary>
internal sealed class PointReader
{
    private readonly SettingContext setting;

    // A key whose grid is null had a mistake.
    private readonly Dictionary<string, Grid?> shared;

    public PointReader(SettingContext setting)
    {
        this.setting = setting;
        shared = ReadGrids(setting.Keys);
        if (shared.ContainsKey("k") && shared.ContainsKey("threshold"))
        {
            setting.Keys.KeyOf("threshold").Fail("threshold stands in place of k; remove one, or move one into the estimators that use it");
        }
    }

    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public Indexing? Read(Mapping entry, EstimatorDefinition definition)
    {
        Dictionary<string, Grid?> own = ReadGrids(entry);
        if (OwnGridProblem(own, definition) is { } problem)
        {
            return entry.KeyOf(own.Keys.First()).Fail<Indexing>(problem);
        }

        if (definition.HasNoIndex)
        {
            return new Indexing([default]);
        }

        Dictionary<string, Grid?> grids = own.Count > 0 ? own : shared;
        string[] usable = definition.Index == IndexKind.M ? ["m"] : ["k", "threshold", "m"];
        if (usable.FirstOrDefault(grids.ContainsKey) is not { } key)
        {
            return GridReader.Keys.Any(setting.Keys.HasMisspelt) ? null : entry.Fail<Indexing>(MissingGrid(definition));
        }

        if (key == "threshold" && definition.ThresholdRefusal is { } refusal)
        {
            return entry.Fail<Indexing>($"{definition.Name} {refusal}; give it a k of its own");
        }

        return grids[key] switch
        {
            null => null,
            { Rule: { } rule } => rule.Definition.Refusal(definition) is { } why
                ? entry.Fail<Indexing>(why)
                : new Indexing([default], rule),
            var grid => new Indexing([.. grid.Values.Select(value => PointAt(key, value, definition))]),
        };
    }

    private static string? OwnGridProblem(Dictionary<string, Grid?> own, EstimatorDefinition definition) =>
        own.Keys.ToArray() switch
        {
            [] => null,
            [var key, ..] when definition.HasNoIndex => $"{definition.Name} gives one estimate per sample, and takes no grid; remove {key}",
            [not "m" and var key, ..] when definition.Index == IndexKind.M =>
                $"{definition.Name} is indexed by the block size m; replace {key} by m",
            [var first, var second, ..] => $"an estimator has one grid; remove {first} or {second}",
            _ => null,
        };

    private static string MissingGrid(EstimatorDefinition definition) =>
        definition.Index == IndexKind.M
            ? $"{definition.Name} is indexed by the block size m; add a grid such as m: {{from: 3, to: 100}}"
            : $"{definition.Name} has no grid; add one such as k: {{from: 10, to: 100}}";

    private Dictionary<string, Grid?> ReadGrids(Mapping map)
    {
        var reader = new GridReader(setting);
        return GridReader.Keys.Where(key => map[key] is not null).ToDictionary(key => key, key => reader.Read(key, map[key]!));
    }

    private GridPoint PointAt(string key, double value, EstimatorDefinition definition) =>
        key switch
        {
            "threshold" => new GridPoint { Threshold = value },
            "k" => new GridPoint((int)value, null),
            _ when definition.Index == IndexKind.M => new GridPoint(null, (int)value),
            _ => new GridPoint(EstimatorDefinition.KForBlockSize(setting.N ?? (int)value, (int)value), (int)value),
        };
}
