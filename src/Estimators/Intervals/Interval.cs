namespace Tailsim.Estimators.Intervals;

/// <summary>A standard error and an interval, with anything that their reader should know.</summary>
internal readonly record struct Interval(double Error, double Lower, double Upper, string Note)
{
    public const string MostlyUndefined = "no interval: most resamples give no estimate";

    public static Interval None(string reason) => new(double.NaN, double.NaN, double.NaN, reason);
}
