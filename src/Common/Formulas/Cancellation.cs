using Tailsim.Numerics;

namespace Tailsim.Formulas;

/// <summary>Rewrites the sums with 1 that would lose every digit far in a tail, such as 1 − exp(−a) and log(1 − p).</summary>
internal static class Cancellation
{
    private static readonly Constant One = new(1);

    /// <summary>(1 + a)^b − 1.</summary>
    private static readonly Function PowerOfSumLessOne = new("", 2, PowerLessOne);

    public static Term Avoid(Term term)
    {
        if (term is not Call original)
        {
            return term;
        }

        Call call = original with { First = Avoid(original.First), Second = original.Second is null ? null : Avoid(original.Second) };
        if (call.Function == Function.Log && AddedToOne(call.First) is { } small)
        {
            return new Call(Function.Log1p, small);
        }

        if (call.Function == Function.Subtract && call.Second == One && LessOne(call.First) is { } difference)
        {
            return difference;
        }

        if (call.Function == Function.Subtract && call.First == One && LessOne(call.Second!) is { } reversed)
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
    private static Term? LessOne(Term term) =>
        term switch
        {
            Call call when call.Function == Function.Exp => new Call(Function.Expm1, call.First),
            Call call when call.Function == Function.Power && AddedToOne(call.First) is { } a => new Call(
                PowerOfSumLessOne,
                a,
                call.Second
            ),
            Call call when call.Function == Function.Divide && call.First == One && AddedToOne(call.Second!) is { } a => new Call(
                PowerOfSumLessOne,
                a,
                new Constant(-1)
            ),
            _ => AddedToOne(term),
        };

    private static double PowerLessOne(double a, double b) =>
        Math.Abs(a) < 0.5 ? Elementary.Expm1(b * Elementary.Log1p(a)) : Math.Pow(1 + a, b) - 1;
}
