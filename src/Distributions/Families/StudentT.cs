using MathNet.Numerics;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Student's t distribution.</summary>
internal sealed class StudentT(double df) : Distribution
{
    public static Family Family { get; } =
        new("student-t", keys => new StudentT(keys["df"]))
        {
            Summary = "Student's t; γ = 1/df",
            Parameters = [Parameter.Shape("df", "Degrees of freedom")],
        };

    public override double ExtremeValueIndex => 1 / df;

    public override double SecondOrderRho => -2 / df;

    // Each branch passes the incomplete beta function an argument that is not rounded towards 1.
    // Far out, x² would overflow, and the leading term is exact.
    public override double Survival(double x) =>
        x switch
        {
            < 0 => 1 - Survival(-x),
            < 1 => 0.5 - 0.5 * SpecialFunctions.BetaRegularized(0.5, df / 2, x * x / (df + x * x)),
            > 1e100 => Math.Exp(df * (Math.Log(df) / 2 - Math.Log(x)) - SpecialFunctions.BetaLn(df / 2, 0.5)) / df,
            _ => 0.5 * SpecialFunctions.BetaRegularized(df / 2, 0.5, df / (df + x * x)),
        };

    // Math.NET's InvCDF throws in the far tails.
    public override double Quantile(double exceedance) =>
        exceedance switch
        {
            0 => double.PositiveInfinity,
            0.5 => 0,
            > 0.5 => -Quantile(1 - exceedance),
            _ => Math.Exp(Root.OfDecreasing(logX => Math.Log(Survival(Math.Exp(logX)) / exceedance), 0)),
        };
}
