using Tailsim.Numerics;

namespace Tailsim.Formulas;

/// <summary>An operator or a function of one or two numbers. If Apply is null, the caller that declared it evaluates it.</summary>
internal sealed record Function(string Name, int Arity, Func<double, double, double>? Apply = null)
{
    public static Function Add { get; } = new("+", 2, (a, b) => a + b);

    public static Function Subtract { get; } = new("-", 2, (a, b) => a - b);

    public static Function Multiply { get; } = new("*", 2, (a, b) => a * b);

    public static Function Divide { get; } = new("/", 2, (a, b) => a / b);

    public static Function Power { get; } = new("^", 2, Math.Pow);

    public static Function Negate { get; } = new("-", 1, (a, _) => -a);

    public static Function Log { get; } = new("log", 1, (a, _) => Math.Log(a));

    public static Function Exp { get; } = new("exp", 1, (a, _) => Math.Exp(a));

    public static Function Log1p { get; } = new("log1p", 1, (a, _) => Elementary.Log1p(a));

    public static Function Expm1 { get; } = new("expm1", 1, (a, _) => Elementary.Expm1(a));

    public static Function Min { get; } = new("min", 2, Math.Min);

    public static Function Max { get; } = new("max", 2, Math.Max);

    /// <summary>The comparisons, which give 1 or 0. The longer symbols come first, so that "&lt;=" is not read as "&lt;".</summary>
    public static IReadOnlyList<Function> Comparisons { get; } =
    [
        Comparison("<=", (a, b) => a <= b),
        Comparison(">=", (a, b) => a >= b),
        Comparison("<", (a, b) => a < b),
        Comparison(">", (a, b) => a > b),
    ];

    /// <summary>The functions that every formula may call.</summary>
    public static IReadOnlyList<Function> Named { get; } =
    [
        new("abs", 1, (a, _) => Math.Abs(a)),
        new("sqrt", 1, (a, _) => Math.Sqrt(a)),
        Log,
        Exp,
        new("floor", 1, (a, _) => Math.Floor(a)),
        new("ceil", 1, (a, _) => Math.Ceiling(a)),
        Min,
        Max,
        Log1p,
        Expm1,
    ];

    private static Function Comparison(string symbol, Func<double, double, bool> holds)
    {
        double Compare(double a, double b)
        {
            if (double.IsNaN(a) || double.IsNaN(b))
            {
                return double.NaN;
            }

            return holds(a, b) ? 1 : 0;
        }

        return new Function(symbol, 2, Compare);
    }
}
