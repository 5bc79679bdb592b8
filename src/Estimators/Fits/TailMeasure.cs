namespace Tailsim.Estimators.Fits;

/// <summary>Something that is read off a fitted tail.</summary>
internal abstract class TailMeasure
{
    /// <summary>Why this fit gives no estimate; null if it gives one.</summary>
    public virtual Cause? Obstacle(TailFit fit) => null;

    /// <summary>Infinite where the tail is too heavy to have one, which is then the upper bound of an interval.</summary>
    public abstract double Of(TailFit fit);

    /// <summary>The derivatives in γ, log σ and log ζ.</summary>
    public abstract FitVector Gradient(TailFit fit);
}
