using Tailsim.Distributions;
using Tailsim.Distributions.Formulas;

namespace Tailsim.Simulation.Plans;

/// <summary>The margin of a script's values, of which only what the scenario declares is known.</summary>
internal sealed class DeclaredLaw(DeclaredTail tail) : Distribution
{
    public override double ExtremeValueIndex => tail.Gamma;

    public override double SecondOrderRho => tail.Rho;

    public override WeibullTail? WeibullTail => double.IsNaN(tail.Theta) ? null : new WeibullTail(tail.Theta, hazardScale: double.NaN);

    public override double Survival(double x) => double.NaN;

    public override double Quantile(double exceedance)
    {
        bool isUnbounded = tail.Gamma > 0 || tail.Theta > 0;
        return exceedance == 0 && isUnbounded ? double.PositiveInfinity : double.NaN;
    }

    private protected override double MeanBeyond(double exceedance) => double.NaN;
}
