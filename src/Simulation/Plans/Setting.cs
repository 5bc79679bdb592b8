using Tailsim.Distributions;
using Tailsim.Distributions.Draws;
using Tailsim.Estimators;

namespace Tailsim.Simulation.Plans;

/// <summary>One case at one combination of varied values: what is drawn, and what is estimated from it.</summary>
internal sealed record Setting(SettingInfo Info, Sampling Sampling, IReadOnlyList<PlannedEstimator> Estimators)
{
    public int N => Sampling.N;

    public int Replicates => Info.Replicates;

    /// <summary>Estimates per replicate.</summary>
    public int Columns => Estimators.Sum(line => line.Points.Count);

    /// <summary>Everything that decides the stored estimates. Labels and the number of replicates have no part in it.</summary>
    public string Identity =>
        $"streams={RandomStream.Version}:{Sampling.StreamKey:x};code={ForeignCode};"
        + string.Join(
            ';',
            Estimators.Select(line =>
                $"{line.Definition.Name}({line.Arguments.Identity}),{(line.UsesCompleteData ? "complete" : "observed")},{line.Resamples},{(line.IsAuto ? "auto" : string.Join(' ', line.Indices(N)))}"
            )
        );

    /// <summary>The builds of a library user's own families and estimators, which can change without any version rising.</summary>
    private string ForeignCode =>
        string.Join(
            ',',
            Sampling
                .Families.Select(family => family.Create.Method.Module)
                .Concat(Estimators.Select(line => line.Definition.Create.Method.Module))
                .Except([typeof(Family).Module, typeof(Estimator).Module])
                .Select(module => module.ModuleVersionId)
        );
}
