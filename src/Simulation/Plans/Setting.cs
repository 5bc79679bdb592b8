namespace Tailsim.Simulation.Plans;

/// <summary>One case at one combination of varied values: what is drawn, and what is estimated from it.</summary>
internal sealed class Setting(SettingRecord info, Sampling sampling, IReadOnlyList<PlannedMethod> estimators)
{
    public SettingRecord Info => info;

    public Sampling Sampling => sampling;

    public IReadOnlyList<PlannedMethod> Estimators => estimators;

    public int N => sampling.N;

    /// <summary>The scenario's own, unless claims are being settled.</summary>
    public int Replicates { get; init; } = info.Replicates;

    /// <summary>Its rows in the summary, which is its estimates per replicate.</summary>
    public int Rows { get; } = estimators.Sum(estimator => estimator.Points.Count);
}
