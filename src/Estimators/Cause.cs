namespace Tailsim.Estimators;

/// <summary>Why an estimate is undefined. The numbers are part of the stored format.</summary>
public enum Cause
{
    /// <summary>The formula gave an infinite value or no number.</summary>
    NotFinite = 0,

    /// <summary>A logarithm would be taken of a threshold of 0 or less.</summary>
    ThresholdNotPositive = 1,

    /// <summary>A denominator is 0, or only rounding noise.</summary>
    ZeroDenominator = 2,

    /// <summary>A logarithm would be taken of the gap between equal values.</summary>
    TiedValues = 3,

    /// <summary>The index needs more values than the sample has, or gives the formula too few.</summary>
    TooFewValues = 4,

    /// <summary>Every value over the threshold is censored.</summary>
    AllCensored = 5,

    /// <summary>The rule found no k.</summary>
    RuleFailed = 6,

    /// <summary>The estimator's equation has no root, or its likelihood no maximum.</summary>
    NoSolution = 7,

    /// <summary>The fit does not have what is asked of it, such as an endpoint at γ ≥ 0 or a probability below the threshold.</summary>
    OutsideRange = 8,

    /// <summary>A script stopped with an error.</summary>
    ScriptError = 9,

    /// <summary>A script returned NA, NaN or None.</summary>
    ScriptGaveNone = 10,

    /// <summary>Too few of the values over any threshold are uncensored for k to be chosen.</summary>
    TooFewEvents = 11,
}

/// <summary>An undefined estimate is a NaN that carries its cause in the low bits, so causes need no storage of their own.</summary>
internal static class Causes
{
    public const int Count = 12;

    private const long QuietNaN = 0x7FF8_0000_0000_0000;

    public static double Encode(Cause cause) => BitConverter.Int64BitsToDouble(QuietNaN | (long)cause);

    public static Cause Of(double undefined) => (Cause)(BitConverter.DoubleToInt64Bits(undefined) & 0xFF);

    public static string Describe(this Cause cause) =>
        cause switch
        {
            Cause.ThresholdNotPositive => "threshold not positive",
            Cause.ZeroDenominator => "zero denominator",
            Cause.TiedValues => "tied values",
            Cause.TooFewValues => "too few values",
            Cause.AllCensored => "top k all censored",
            Cause.RuleFailed => "rule found no k",
            Cause.NoSolution => "no solution",
            Cause.OutsideRange => "outside the fit's range",
            Cause.ScriptError => "script error",
            Cause.ScriptGaveNone => "script gave no value",
            Cause.TooFewEvents => "too few events",
            _ => "not finite",
        };
}
