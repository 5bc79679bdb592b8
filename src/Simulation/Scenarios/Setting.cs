using System.Reflection;

namespace Tailsim.Simulation;

/// <summary>A member of a family, as a scenario named it.</summary>
internal sealed record Population(Family Family, Arguments Arguments, Distribution Distribution)
{
    public QuantileTable Quantiles { get; } = new(Distribution);

    public string Identity => $"{Family.Name}({Arguments.Identity})";

    public override string ToString() => Arguments.Describe(Family.Name);
}

internal sealed record SurveyPlan(Survey Survey, bool RedrawsPopulation, string Identity, string Description, Population? Auxiliary);

/// <summary>One point of a grid as the summary shows it. Both are null for an index chosen on each replicate.</summary>
internal readonly record struct GridPoint(int? K, int? M)
{
    /// <summary>What the estimator is given: k, also where it comes from an m, and otherwise m.</summary>
    public int Index => (K ?? M)!.Value;
}

/// <summary>An estimator with its grid, in one setting: a run of rows in the summary.</summary>
internal sealed record Line(
    LineInfo Info,
    EstimatorDefinition Definition,
    Arguments Arguments,
    IReadOnlyList<GridPoint> Points,
    bool UsesCompleteData,
    int Resamples
)
{
    public bool IsAuto => Points is [{ K: null, M: null }];

    /// <summary>The indices at which the estimator is evaluated, in the order of the points.</summary>
    public int[] Indices(int n) => IsAuto ? new StableIndex(n, Definition.Index).Candidates : [.. Points.Select(point => point.Index)];
}

/// <summary>One case at one combination of varied values: what is drawn, and what is estimated from it.</summary>
internal sealed record Setting(
    SettingInfo Info,
    long Seed,
    int N,
    Population Population,
    Population? Censoring,
    SurveyPlan? Survey,
    IReadOnlyList<Line> Lines
)
{
    public int Replicates => Info.Replicates;

    /// <summary>Estimates per replicate.</summary>
    public int Columns => Lines.Sum(line => line.Points.Count);

    /// <summary>Keys the random streams. Names, estimators, grids and other cases have no part in it.</summary>
    public UInt128 StreamKey =>
        RandomStream.Key(
            $"seed={Numbers.Whole(Seed)};n={N};population={Population.Identity};censoring={Censoring?.Identity};survey={Survey?.Identity}"
        );

    /// <summary>Everything that decides the stored estimates. Labels and the number of replicates have no part in it.</summary>
    public string Identity =>
        $"streams={RandomStream.Version}:{StreamKey:x};code={ForeignCode};"
        + string.Join(
            ';',
            Lines.Select(line =>
                $"{line.Definition.Name}({line.Arguments.Identity}),{(line.UsesCompleteData ? "complete" : "observed")},{line.Resamples},{(line.IsAuto ? "auto" : string.Join(' ', line.Indices(N)))}"
            )
        );

    /// <summary>The builds of a library user's own families and estimators, which can change without any version rising.</summary>
    private string ForeignCode =>
        string.Join(
            ',',
            new[] { Population, Censoring, Survey?.Auxiliary }
                .Select(population => population?.Family.Create.Method.Module)
                .Concat(Lines.Select(line => line.Definition.Create.Method.Module))
                .OfType<Module>()
                .Except([typeof(Family).Module, typeof(Estimator).Module])
                .Select(module => module.ModuleVersionId)
        );
}
