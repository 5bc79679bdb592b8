using Tailsim.Numerics;

namespace Tailsim.Estimators.Fits;

/// <summary>The value exceeded with probability p: q = u + σ·((ζ/p)^γ − 1)/γ.</summary>
internal sealed class TailQuantile(double p) : TailMeasure
{
    private readonly double logP = Math.Log(p);

    public override double Of(TailFit fit) => fit.Threshold + fit.Scale * Elementary.BoxCox(fit.LogShare - logP, fit.Gamma);

    public override double Probability(TailFit fit) => p;

    public override FitVector Gradient(TailFit fit) => GradientAt(fit, fit.LogShare - logP);

    /// <summary>The gradient of the quantile at which log(ζ/p) is x.</summary>
    public static FitVector GradientAt(TailFit fit, double x)
    {
        (double boxCox, double slope) = DeltaMethod.BoxCoxWithSlope(x, fit.Gamma);
        return new FitVector(Gamma: slope, LogScale: boxCox, Position: Math.Exp(fit.Gamma * x)) * fit.Scale;
    }
}
