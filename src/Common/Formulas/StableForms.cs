using Tailsim.Numerics;

namespace Tailsim.Formulas;

/// <summary>Rewrites terms such as 1 − exp(−a) and log(1 − p), which lose every digit to cancellation far in a tail.</summary>
internal static class StableForms
{
    private static readonly Constant One = new(1);

    /// <summary>(1 + a)^b − 1.</summary>
    private static readonly Function PowerOfSumMinusOne = new("", 2, PowerMinusOne);

    public static Term Rewrite(Term term)
    {
        if (term is not Call original)
        {
            return term;
        }

        Call call = original with { First = Rewrite(original.First), Second = original.Second is null ? null : Rewrite(original.Second) };
        if (call.Function == Function.Log && AddedToOne(call.First) is { } small)
        {
            return new Call(Function.Log1p, small);
        }

        if (call.Function == Function.Subtract && call.Second == One && MinusOne(call.First) is { } difference)
        {
            return difference;
        }

        if (call.Function == Function.Subtract && call.First == One && MinusOne(call.Second!) is { } reversed)
        {
            return new Call(Function.Negate, reversed);
        }

        return call;
    }

    /// <summary>The a for which the term is 1 + a; null if it has no such form.</summary>
    private static Term? AddedToOne(Term term) =>
        term switch
        {
            Call call when call.Function == Function.Add && call.First == One => call.Second,
            Call call when call.Function == Function.Add && call.Second == One => call.First,
            Call call when call.Function == Function.Subtract && call.First == One => new Call(Function.Negate, call.Second!),
            _ => null,
        };

    /// <summary>The term minus 1; null if there is no better way than to subtract.</summary>
    private static Term? MinusOne(Term term) =>
        term switch
        {
            Call call when call.Function == Function.Exp => new Call(Function.Expm1, call.First),
            Call call when call.Function == Function.Power && AddedToOne(call.First) is { } a =>
                new Call(PowerOfSumMinusOne, a, call.Second),
            Call call when call.Function == Function.Divide && call.First == One && AddedToOne(call.Second!) is { } a =>
                new Call(PowerOfSumMinusOne, a, new Constant(-1)),
            _ => AddedToOne(term),
        };

    private static double PowerMinusOne(double a, double b) =>
        Math.Abs(a) < 0.5 ? Elementary.Expm1(b * Elementary.Log1p(a)) : Math.Pow(1 + a, b) - 1;
}
