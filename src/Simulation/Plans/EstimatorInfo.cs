using Tailsim.Estimators;

namespace Tailsim.Simulation.Plans;

/// <summary>What results record of an estimator in one setting.</summary>
internal sealed class EstimatorInfo(SettingInfo setting, string label, Target target, double truth)
{
    public const double DefaultLevel = ConfidenceLevel.Usual;

    public SettingInfo Setting => setting;

    public string Label => label;

    public Target Target => target;

    /// <summary>NaN if there is none, or if it changes over the grid.</summary>
    public double Truth => truth;

    /// <summary>The level of its intervals.</summary>
    public double Level { get; init; } = DefaultLevel;
}
