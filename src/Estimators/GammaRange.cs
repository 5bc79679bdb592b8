namespace Tailsim.Estimators;

/// <summary>The values of γ that an estimator is for, and how to say so after "it is for".</summary>
internal sealed record GammaRange(double Min, double Max, string Phrase)
{
    public static GammaRange Any { get; } = new(double.NegativeInfinity, double.PositiveInfinity, "any γ");

    public static GammaRange Positive { get; } = new(0, double.PositiveInfinity, "γ > 0");

    public static GammaRange Negative { get; } = new(double.NegativeInfinity, 0, "γ < 0");

    public static GammaRange WeibullTail { get; } = new(0, 0, "Weibull tails, which have γ = 0");

    /// <summary>Whether an interval for γ lies wholly outside.</summary>
    public bool Excludes(double lower, double upper) => lower > Max || upper < Min;
}
