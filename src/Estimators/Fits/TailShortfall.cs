namespace Tailsim.Estimators.Fits;

/// <summary>The mean beyond the quantile q: q + (σ + γ(q − u))/(1 − γ), for γ &lt; 1 (McNeil and Frey 2000).</summary>
internal sealed class TailShortfall(double p) : TailMeasure
{
    private readonly TailQuantile quantile = new(p);

    public override Cause? WhyUndefined(TailFit fit) => fit.Gamma >= 1 ? Cause.OutsideRange : null;

    public override double Of(TailFit fit)
    {
        double q = quantile.Of(fit);
        return fit.Gamma >= 1 ? double.PositiveInfinity : q + (fit.Scale + fit.Gamma * (q - fit.Threshold)) / (1 - fit.Gamma);
    }

    public override double Probability(TailFit fit) => p;

    public override FitVector Gradient(TailFit fit)
    {
        FitVector ofQuantile = quantile.Gradient(fit);
        double excess = Of(fit) - fit.Threshold;
        return new FitVector((ofQuantile.Gamma + excess) / (1 - fit.Gamma), excess, ofQuantile.Position / (1 - fit.Gamma));
    }
}
