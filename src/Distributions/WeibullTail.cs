namespace Tailsim.Distributions;

/// <summary>A tail whose cumulative hazard grows as c·x^(1/θ).</summary>
/// <param name="theta">The Weibull tail coefficient θ.</param>
/// <param name="hazardScale">The constant c.</param>
public sealed class WeibullTail(double theta, double hazardScale)
{
    /// <summary>The Weibull tail coefficient θ.</summary>
    public double Theta { get; } = theta;

    /// <summary>The constant c, which decides the censored share when two tails have one θ.</summary>
    public double HazardScale { get; } = hazardScale;

    internal WeibullBias? Bias { get; init; }
}
