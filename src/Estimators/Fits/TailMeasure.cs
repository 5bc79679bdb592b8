namespace Tailsim.Estimators.Fits;

/// <summary>A quantity computed from a fitted tail, such as a quantile.</summary>
internal abstract class TailMeasure
{
    /// <summary>Why this fit gives no estimate; null if it gives one.</summary>
    public virtual Cause? WhyUndefined(TailFit fit) => null;

    /// <summary>Infinite where the tail is too heavy to have one, which is then the upper bound of an interval.</summary>
    public abstract double Of(TailFit fit);

    /// <summary>The probability beyond the point of the tail that it describes.</summary>
    public abstract double Probability(TailFit fit);

    /// <summary>The derivatives in γ, log σ and log ζ.</summary>
    public abstract FitVector Gradient(TailFit fit);
}
