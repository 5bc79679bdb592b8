namespace Tailsim.Estimators;

/// <summary>What an estimator estimates, which decides the truth that it is compared with.</summary>
public enum Target
{
    /// <summary>The extreme value index γ.</summary>
    ExtremeValueIndex,

    /// <summary>The Weibull tail coefficient θ.</summary>
    WeibullTailCoefficient,

    /// <summary>The value exceeded with probability p. The estimator gets the parameter <c>p</c> without declaring it.</summary>
    Quantile,

    /// <summary>The limiting share of uncensored values in the tail.</summary>
    UncensoredShare,

    /// <summary>The second-order parameter ρ.</summary>
    SecondOrderRho,

    /// <summary>The mean beyond the value exceeded with probability p. The estimator gets <c>p</c> without declaring it.</summary>
    Shortfall,

    /// <summary>The probability of exceeding a value. The estimator gets that value as <c>over</c> without declaring it.</summary>
    Probability,

    /// <summary>The upper endpoint.</summary>
    Endpoint,

    /// <summary>The scale S(u)/f(u) of the excesses over the threshold u; or that of the GEV distribution of block maxima.</summary>
    Scale,

    /// <summary>Anything else. Its truth is unknown unless a scenario gives it.</summary>
    Other,

    /// <summary>The extremal index: the reciprocal of the mean size of a cluster of large values.</summary>
    ExtremalIndex,

    /// <summary>The location μ of the GEV distribution of the maximum of m values.</summary>
    Location,
}
