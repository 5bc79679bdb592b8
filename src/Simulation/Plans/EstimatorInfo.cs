using Tailsim.Estimators;

namespace Tailsim.Simulation.Plans;

/// <summary>What results record of an estimator in one setting.</summary>
internal sealed class EstimatorInfo(SettingInfo setting, string label, Target target, double truth)
{
    public SettingInfo Setting => setting;

    public string Label => label;

    public Target Target => target;

    public double Truth => truth;
}
