namespace Tailsim.Estimators.Fits;

/// <summary>The tail P(X &gt; x) = ζ·(1 + γ(x − u)/σ)^(−1/γ) over a threshold u that a share ζ of values exceed (Smith 1987).</summary>
internal readonly record struct TailFit(double Gamma, double Scale, double Threshold, double LogShare)
{
    public TailFit Moved(FitVector step) => new(Gamma + step.Gamma, Scale * Math.Exp(step.LogScale), Threshold, LogShare + step.Position);
}
