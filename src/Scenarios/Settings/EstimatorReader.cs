using Tailsim.Estimators;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the entries of <c>estimators</c> for one setting, whose n or population may have been unreadable.</summary>
internal sealed class EstimatorReader
{
    private readonly Catalogue catalogue;
    private readonly Mapping keys;
    private readonly SettingInfo setting;
    private readonly int? n;
    private readonly Population? population;
    private readonly bool isSurvey;
    private readonly Grids shared;
    private readonly Dictionary<string, int> labelLines = [];

    public EstimatorReader(Catalogue catalogue, Mapping keys, SettingInfo setting, int? n, Population? population, bool isSurvey)
    {
        (this.catalogue, this.keys, this.setting, this.n, this.population, this.isSurvey) = (
            catalogue,
            keys,
            setting,
            n,
            population,
            isSurvey
        );
        shared = ReadGrids(keys);
    }

    /// <summary>What an entry says whatever the setting: its estimator, and that one's own keys.</summary>
    public static (Mapping Keys, EstimatorDefinition Definition, Arguments? Arguments)? ReadDeclaration(Node node, Catalogue catalogue) =>
        Declarations.Named(node, "name", "an estimator") is { } map
        && map["name"]!.AsOneOf("estimator", catalogue.Estimators, estimator => estimator.Name) is { } definition
            ? (
                map,
                definition,
                Declarations.ReadArguments(map, $"the estimator {definition.Name}", definition.AllParameters, Grammar.Estimator.Names)
            )
            : null;

    public PlannedEstimator? Read(Node node)
    {
        if (ReadDeclaration(node, catalogue) is not var (map, definition, arguments))
        {
            return null;
        }

        string label = map["label"]?.AsLabel("label") ?? definition.Name;
        bool complete = Grammar.Estimator.Choice(map, "data") == "complete";
        int resamples = (int?)map["bootstrap"]?.AsWhole("bootstrap", 10, Limits.Resamples) ?? 0;
        if (!labelLines.TryAdd(label, map.Place.Line))
        {
            (map["label"] ?? map).Fail(
                $"the estimator on line {labelLines[label]} is also called '{label}'; give one a label of its own, as in {{name: {definition.Name}, label: other}}"
            );
        }

        if (resamples > 0 && definition.Interval != IntervalKind.ParametricBootstrap)
        {
            map.KeyOf("bootstrap").Fail($"{definition.Name} has no bootstrap in a scenario; remove the key");
        }

        if (definition.NeedsPopulation && (complete || !isSurvey))
        {
            map.Fail(
                $"{definition.Name} needs the sample of a survey; {(isSurvey ? "remove data: complete" : "add a survey, or use hill")}"
            );
        }

        GridPoint[]? points = Points(map, definition);
        double? truth = population is null ? null : Truth(map, definition, arguments, complete);
        bool constructs =
            arguments is not null && Declarations.Construct(map, definition.Name, () => definition.Create(arguments)) is not null;
        return points is null || truth is null || !constructs
            ? null
            : new PlannedEstimator(new EstimatorInfo(setting, label, definition.Target, truth.Value), definition, arguments!, points, complete, resamples);
    }

    private Grids ReadGrids(Mapping map) =>
        new(
            map["k"] is not null,
            map["k"] is { } k ? GridReader.Indices(k, IndexKind.K, n, setting.Facts) : null,
            map["m"] is not null,
            map["m"] is { } m ? GridReader.Indices(m, IndexKind.M, n, setting.Facts) : null
        );

    private GridPoint[]? Points(Mapping map, EstimatorDefinition definition)
    {
        bool ownGrid = map["k"] is not null || map["m"] is not null;
        bool byM = definition.Index == IndexKind.M;
        Grids grids = ownGrid ? ReadGrids(map) : shared;
        if (map["k"] is not null && (byM || map["m"] is not null))
        {
            return map.KeyOf("k")
                .Fail<GridPoint[]>(
                    byM ? $"{definition.Name} is indexed by the block size m; replace k by m" : "an estimator has one grid; remove k or m"
                );
        }

        if (!grids.HasM && (byM || !grids.HasK))
        {
            return keys.HasMisspelt("k") || keys.HasMisspelt("m")
                ? null
                : map.Fail<GridPoint[]>(
                    byM
                        ? $"{definition.Name} is indexed by the block size m; add a grid such as m: {{from: 3, to: 100}}"
                        : $"{definition.Name} has no grid; add one such as k: {{from: 10, to: 100}}"
                );
        }

        bool useK = grids.HasK && !byM;
        return (useK ? grids.K : grids.M) switch
        {
            null => null,
            [] => [default],
            var indices =>
            [
                .. indices.Select(index =>
                    useK
                        ? new GridPoint(index, null)
                        : new GridPoint(byM ? null : EstimatorDefinition.KForBlockSize(n ?? index, index), index)
                ),
            ],
        };
    }

    private double? Truth(Mapping map, EstimatorDefinition definition, Arguments? arguments, bool complete) =>
        definition.Target switch
        {
            Target.ExtremeValueIndex => population!.Distribution.ExtremeValueIndex,
            Target.WeibullTailCoefficient => population!.Distribution.WeibullTail?.Theta
                ?? map.Fail<double?>(
                    $"{definition.Name} estimates the Weibull tail coefficient θ, which {population} does not have; "
                        + "use an estimator of γ such as moment, or a population such as weibull, gamma or normal"
                ),
            Target.Quantile => arguments is null ? null : population!.Distribution.Quantile(arguments["p"]),
            _ => complete ? 1 : setting.Facts[Facts.UncensoredShare],
        };

    /// <summary>A grid that is present but null had a mistake.</summary>
    private readonly record struct Grids(bool HasK, int[]? K, bool HasM, int[]? M);
}
