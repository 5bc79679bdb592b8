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

    /// <summary>The upper end of the support; +∞ if there is none.</summary>
    internal double Endpoint => Quantile(0);

    /// <summary>Whether single values are known to have a positive probability.</summary>
    internal virtual bool HasAtoms => false;

    /// <summary>Whether the quantile should be expected to have kinks or jumps.</summary>
    internal virtual bool MayHaveKinks => false;

    /// <summary>P(X &gt; x).</summary>
    public abstract double Survival(double x);

    /// <summary>
    /// The value exceeded with this probability; 0 and 1 give the ends of the support. Samples are drawn by
    /// inverting it, so it must stay accurate for tiny probabilities: never form 1 − exceedance there.
    /// </summary>
    public abstract double Quantile(double exceedance);

    /// <summary>The mean beyond the quantile exceeded with this probability: +∞ where it does not exist, NaN if unknown.</summary>
    internal double Shortfall(double exceedance) => ExtremeValueIndex >= 1 ? double.PositiveInfinity : MeanBeyond(exceedance);

    /// <summary>S(u)/f(u), the scale of the excesses over u: +∞ where the density is 0, NaN from the endpoint on.</summary>
    internal double ScaleAt(double threshold)
    {
        if (!(Survival(threshold) > 0))
        {
            return double.NaN;
        }

        return threshold < Quantile(1) ? double.PositiveInfinity : ReciprocalHazard(threshold);
    }

    /// <summary>Computes <see cref="Shortfall"/> where γ is below 1 or unknown.</summary>
    private protected virtual double MeanBeyond(double exceedance) => TailCalculus.Shortfall(this, exceedance);

    /// <summary>Computes <see cref="ScaleAt"/> for a threshold within the support.</summary>
    private protected virtual double ReciprocalHazard(double threshold) => TailCalculus.ScaleAt(this, threshold);
}
