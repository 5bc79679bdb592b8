namespace Tailsim.Estimators.Fits;

/// <summary>The upper end u − σ/γ, for γ &lt; 0. It is not raised to the largest value.</summary>
internal sealed class TailEndpoint : TailMeasure
{
    public override Cause? WhyUndefined(TailFit fit) => fit.Gamma >= 0 ? Cause.OutsideRange : null;

    public override double Of(TailFit fit) => fit.Gamma >= 0 ? double.PositiveInfinity : fit.Threshold - fit.Scale / fit.Gamma;

    public override double Probability(TailFit fit) => 0;

    public override FitVector Gradient(TailFit fit) =>
        new(Gamma: fit.Scale / (fit.Gamma * fit.Gamma), LogScale: -fit.Scale / fit.Gamma, Position: 0);
}
