using Tailsim.Numerics;

namespace Tailsim.Estimators.Fits;

/// <summary>The probability ζ·(1 + γ(over − u)/σ)^(−1/γ) of exceeding a value over ≥ u; 0 past the endpoint.</summary>
internal sealed class TailProbability(double over) : TailMeasure
{
    public override Cause? WhyUndefined(TailFit fit)
    {
        if (over < fit.Threshold)
        {
            return Cause.OutsideRange;
        }

        return fit.Scale == 0 ? Cause.ZeroDenominator : null;
    }

    // Only the bound of an interval can pass 1.
    public override double Of(TailFit fit) => Math.Min(1, Math.Exp(fit.LogShare - Hazard(fit)));

    public override double Probability(TailFit fit) => Of(fit);

    /// <summary>The gradient of the quantile at this probability, times the density there.</summary>
    public override FitVector Gradient(TailFit fit)
    {
        FitVector ofQuantile = TailQuantile.GradientAt(fit, Hazard(fit));
        return ofQuantile * (Of(fit) / ofQuantile.Position);
    }

    /// <summary>log(1 + γy)/γ, with y = (over − u)/σ.</summary>
    private double Hazard(TailFit fit)
    {
        double y = (over - fit.Threshold) / fit.Scale;
        if (fit.Gamma * y <= -1)
        {
            return double.PositiveInfinity;
        }

        return fit.Gamma == 0 ? y : Elementary.Log1p(fit.Gamma * y) / fit.Gamma;
    }
}
