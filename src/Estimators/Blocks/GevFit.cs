using Tailsim.Estimators.Fits;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Blocks;

/// <summary>The distribution exp(−(1 + γ(x − μ)/σ)^(−1/γ)) of block maxima. If there is no fit, Gamma carries the cause.</summary>
internal readonly record struct GevFit(double Gamma, double Scale, double Location)
{
    public bool IsDefined => !double.IsNaN(Gamma);

    /// <summary>The fit lies at γ = −1, the bound of the likelihood's search.</summary>
    public bool IsAtBound { get; init; }

    public static GevFit Undefined(Cause cause) => new(Causes.Encode(cause), double.NaN, double.NaN);

    /// <summary>μ + σ·(exp(γx) − 1)/γ: the quantile whose standard Gumbel counterpart is x.</summary>
    public double Quantile(double x) => Location + Scale * Elementary.BoxCox(x, Gamma);

    public GevFit Moved(FitVector step) => new(Gamma + step.Gamma, Scale * Math.Exp(step.LogScale), Location + Scale * step.Position);
}
