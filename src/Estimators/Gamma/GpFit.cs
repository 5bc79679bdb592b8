namespace Tailsim.Estimators.Gamma;

/// <summary>A generalised Pareto distribution fitted to Count positive excesses. If there is none, Gamma carries the cause.</summary>
internal readonly record struct GpFit(double Gamma, double Scale, int Count)
{
    public bool IsDefined => !double.IsNaN(Gamma);

    /// <summary>For a fit by maximum likelihood: it lies at the bound of the search.</summary>
    public bool IsAtBound => Gamma == -1;

    public static GpFit Undefined(Cause cause) => new(Causes.Encode(cause), double.NaN, 0);
}
