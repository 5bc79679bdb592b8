using Tailsim.Numerics;

namespace Tailsim.Estimators.Fits;

/// <summary>The value exceeded with probability p: q = u + σ·((ζ/p)^γ − 1)/γ.</summary>
internal sealed class TailQuantile(double p) : TailMeasure
{
    public override double Of(TailFit fit) => fit.Threshold + fit.Scale * Elementary.BoxCox(Math.Log(fit.Share / p), fit.Gamma);

    public override FitVector Gradient(TailFit fit, double value) => GradientAt(fit, Math.Log(fit.Share / p));

    /// <summary>That of the quantile at which log(ζ/p) is x.</summary>
    public static FitVector GradientAt(TailFit fit, double x) =>
        new FitVector(DeltaMethod.BoxCoxSlope(x, fit.Gamma), Elementary.BoxCox(x, fit.Gamma), Math.Exp(fit.Gamma * x)) * fit.Scale;
}
