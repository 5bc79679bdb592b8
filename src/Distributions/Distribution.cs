namespace Tailsim.Distributions;

/// <summary>An immutable distribution that knows the truth about its upper tail. It is shared between threads.</summary>
public abstract class Distribution
{
    /// <summary>The extreme value index γ.</summary>
    public abstract double ExtremeValueIndex { get; }

    /// <summary>The Weibull-type tail, or null if the tail is of another kind.</summary>
    public virtual WeibullTail? WeibullTail => null;

    /// <summary>The second-order parameter ρ: −∞ if the tail is exact, NaN if unknown.</summary>
    public virtual double SecondOrderRho => double.NaN;

    /// <summary>P(X &gt; x).</summary>
    public abstract double Survival(double x);

    /// <summary>
    /// The value exceeded with this probability; 0 and 1 give the ends of the support. Samples are drawn by
    /// inverting it, so it must stay accurate for tiny probabilities: never form 1 − exceedance there.
    /// </summary>
    public abstract double Quantile(double exceedance);
}
