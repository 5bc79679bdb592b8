using Tailsim.Numerics;

namespace Tailsim.Distributions.Surveys;

/// <summary>Declares a copula, as <see cref="Family"/> does a distribution.</summary>
internal sealed record CopulaFamily(string Name, string Summary, IReadOnlyList<Parameter> Parameters, Func<Arguments, Copula> Create);

/// <summary>Joins u = F(X), the variable of interest, to v = F(W), the auxiliary variable.</summary>
internal abstract class Copula
{
    public static IReadOnlyList<CopulaFamily> Families { get; } =
    [
        new("comonotone", "W rises with X", [], _ => new Comonotone()),
        new("independent", "W says nothing of X", [], _ => new Independent()),
        new("clayton", "Density (theta + 1)·v^theta along the top edge", [Parameter.Positive("theta", "Dependence")], keys => new Clayton(
            keys["theta"]
        )),
        new(
            "frank",
            "Density theta·exp(theta·v)/(exp(theta) − 1) along the top edge",
            [new("theta", "Dependence, not 0") { AtLeast = -500, AtMost = 500 }],
            keys =>
                keys["theta"] != 0
                    ? new Frank(keys["theta"])
                    : throw new ArgumentException("theta must not be 0; use the independent copula")
        ),
    ];

    public virtual bool HasDensity => true;

    /// <summary>The conditional quantile of v given u, at probability w.</summary>
    public abstract double Partner(double u, double w);

    /// <summary>The density c(v) along the edge u = 1: that of v when X is extreme.</summary>
    public abstract double TopDensity(double v);

    private sealed class Comonotone : Copula
    {
        public override bool HasDensity => false;

        public override double Partner(double u, double w) => u;

        public override double TopDensity(double v) => throw new InvalidOperationException("The comonotone copula has no density.");
    }

    private sealed class Independent : Copula
    {
        public override double Partner(double u, double w) => w;

        public override double TopDensity(double v) => 1;
    }

    private sealed class Clayton(double theta) : Copula
    {
        // v = (1 + u^(−θ)·(w^(−θ/(θ+1)) − 1))^(−1/θ), with u taken outside so that no power overflows.
        public override double Partner(double u, double w) =>
            u * Math.Pow(Math.Pow(u, theta) + Elementary.Expm1(-theta / (theta + 1) * Math.Log(w)), -1 / theta);

        public override double TopDensity(double v) => (theta + 1) * Math.Pow(v, theta);
    }

    private sealed class Frank(double theta) : Copula
    {
        public override double Partner(double u, double w)
        {
            double rest = (1 - w) * Math.Exp(-theta * u);
            return Math.Log((w + rest) / (w * Math.Exp(-theta) + rest)) / theta;
        }

        public override double TopDensity(double v) => theta * Math.Exp(theta * v) / Elementary.Expm1(theta);
    }
}
