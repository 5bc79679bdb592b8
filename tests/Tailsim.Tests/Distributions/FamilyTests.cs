namespace Tailsim.Tests;

/// <summary>One suite over every family.</summary>
[Trait("Category", "Kernel")]
public class FamilyTests
{
    private static readonly string[] Members =
    [
        "gp shape=0.5",
        "gp shape=0 scale=2 location=1",
        "gp shape=-0.5",
        "gp shape=1e-9",
        "gp shape=2",
        "burr lambda=2 eta=1.5",
        "burr gamma=0.5 rho=-2",
        "reverse-burr beta=10 tau=8 lambda=0.5 endpoint=10",
        "reverse-burr beta=1 tau=1 lambda=1 endpoint=10",
        "weibull shape=0.25 scale=0.25",
        "weibull shape=4 scale=4",
        "gamma shape=0.25",
        "gamma shape=4 rate=2",
        "gamma shape=200",
        "normal",
        "normal mean=1.1",
        "truncated-normal mean=1 sd=0.3 lower=0.1 upper=2",
        "truncated-normal mean=0 sd=1 lower=-12 upper=-10",
        "student-t df=4",
        "student-t df=0.7",
        "student-t df=30",
        "beta a=2 b=2",
        "beta a=0.5 b=3",
        "pareto alpha=2",
        "frechet alpha=2",
        "exponential rate=3",
        "lognormal meanlog=1 sdlog=0.5",
        "uniform lower=-1 upper=3",
        "burr gamma=0.5 rho=-70",
        "reverse-burr beta=1 tau=100 lambda=0.01 endpoint=0",
        "half-t df=4",
        "fisher df1=3 df2=8",
        "fisher df1=0.7 df2=1.5",
        "inverse-gamma shape=4 scale=2",
        "inverse-gamma shape=0.5",
        "gev shape=0.3",
        "gev shape=0 location=1 scale=2",
        "gev shape=-0.5",
        "log-gamma shape=1.02 rate=2",
        "log-logistic alpha=3",
    ];

    public static TheoryData<string> All => [.. Members];

    public static TheoryData<string> WeibullTailed =>
        [.. Members.Where(member => Build.Distribution(member).WeibullTail is not null && member != "gamma shape=200")];

    [Fact]
    public void EveryFamilyIsInTheSuite() =>
        Assert.Equal(
            FamilyCatalogue.All.Select(family => family.Name).Order(),
            Members.Select(member => member.Split(' ')[0]).Distinct().Order()
        );

    [Theory]
    [MemberData(nameof(All))]
    public void QuantileAndSurvivalInvertEachOther(string member)
    {
        Distribution distribution = Build.Distribution(member);
        foreach (double p in new[] { 0.9999, 0.99, 0.9, 0.6, 0.5, 0.3, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12 })
        {
            // Near an endpoint the doubles are too sparse to hit p, so p must lie between the neighbours' survivals.
            double x = distribution.Quantile(p);
            double reach = 4 * (Math.BitIncrement(Math.Abs(x)) - Math.Abs(x));
            Assert.InRange(p, distribution.Survival(x + reach) * (1 - 1e-10), distribution.Survival(x - reach) * (1 + 1e-10));
        }

        Assert.Equal(0, distribution.Survival(distribution.Quantile(0)));
        Assert.Equal(1, distribution.Survival(distribution.Quantile(1)));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void DrawsFitTheDistribution(string member)
    {
        Distribution distribution = Build.Distribution(member);
        RandomStream stream = Build.Stream(Array.IndexOf(Members, member));
        double[] values = new double[20_000];
        OrderStatistics.Draw(ref stream, new QuantileTable(distribution), values.Length, values);
        Assert.Equal(values.OrderDescending(), values);
        Check.Uniform(values.Select(distribution.Survival), member);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void TheTableAgreesWithTheQuantile(string member)
    {
        Distribution distribution = Build.Distribution(member);
        var table = new QuantileTable(distribution);
        for (double level = 1e-14; level < 12; level *= 1.37)
        {
            double exact = distribution.Quantile(-Elementary.Expm1(-level));
            double gap = exact - distribution.Quantile(-Elementary.Expm1(-level * 1.1));
            Assert.True(
                Math.Abs(table.At(level) - exact) <= 1e-10 * gap + 1e-14 * Math.Abs(exact),
                $"{member} at {level}: {table.At(level):R} for {exact:R}"
            );
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void TheIndexIsTheLimitOfPickandsRatio(string member)
    {
        Distribution distribution = Build.Distribution(member);
        double gamma = distribution.ExtremeValueIndex;
        double p = gamma == 0 ? 1e-280
        : gamma < 0 ? Math.Pow(1e-5, -1 / gamma)
        : Math.Max(1e-100, Math.Pow(1e-20, 1 / gamma));
        p *= member.StartsWith("truncated", StringComparison.Ordinal) ? 1e-3 : 1;
        double ratio =
            (distribution.Quantile(p) - distribution.Quantile(2 * p)) / (distribution.Quantile(2 * p) - distribution.Quantile(4 * p));

        // At γ = 0 the limit is reached slowly: the lognormal is off by sdlog/√(2·log(1/p)), or 0.014.
        Check.Close(gamma, Math.Log2(ratio), gamma == 0 ? 0.02 : 1e-3, member);
    }

    /// <summary>Pins Table 1 of Diebolt et al., and that its Gaussian row holds only for mean 0.</summary>
    [Theory]
    [MemberData(nameof(WeibullTailed))]
    public void ThetaAndTheBiasFunctionDescribeTheQuantile(string member)
    {
        const double Hazard = 600;
        Distribution distribution = Build.Distribution(member);
        WeibullTail tail = distribution.WeibullTail!;
        double LogQuantile(double logHazard) => Math.Log(distribution.Quantile(Math.Exp(-Math.Exp(logHazard))));
        double bias = (LogQuantile(Math.Log(Hazard) + 0.01) - LogQuantile(Math.Log(Hazard) - 0.01)) / 0.02 - tail.Theta;

        // The next term of b is smaller only by a factor of about 1/log(600) in the gamma and normal families.
        Assert.InRange(bias - tail.Bias!.At(Hazard), -0.5 * Math.Abs(bias) - 1e-9, 0.5 * Math.Abs(bias) + 1e-9);

        // Integrating b from here on, c·x^(1/θ) is still off the hazard by a share of about b/(θ·|ρ|).
        double remainder = Math.Abs(bias / (tail.Theta * tail.Bias.Rho));
        Check.Close(
            1,
            tail.HazardScale * Math.Pow(distribution.Quantile(Math.Exp(-Hazard)), 1 / tail.Theta) / Hazard,
            2 * remainder + 1e-9,
            member
        );
    }

    [Theory]
    [InlineData("normal", 0.025, 1.959963984540054)]
    [InlineData("student-t df=1e4", 1e-4, 3.72039586911764)]
    [InlineData("student-t df=1", 1e-200, 1e200 / Math.PI)]
    [InlineData("burr gamma=0.5 rho=-70", 1e-8, 1e4)]
    [InlineData("student-t df=1", 1e-12, 1e12 / Math.PI)]
    [InlineData("student-t df=2", 0.1, 1.8856180831641267)]
    [InlineData("gamma shape=0.5 rate=0.5", 0.05, 1.959963984540054 * 1.959963984540054)]
    [InlineData("beta a=2 b=1", 0.75, 0.5)]
    [InlineData("gp shape=1", 0.25, 3)]
    [InlineData("burr lambda=2 eta=2", 0.01, 3)]
    [InlineData("reverse-burr beta=10 tau=1 lambda=1 endpoint=10", 0.5, 9.9)]
    [InlineData("weibull shape=2 scale=3", 0.36787944117144233, 3)]
    [InlineData("frechet alpha=2", 0.6321205588285577, 1)]
    public void QuantilesMatchClosedForms(string member, double p, double expected) =>
        Check.Close(expected, Build.Distribution(member).Quantile(p), 1e-12);

    [Fact]
    public void TheTableKeepsAJumpSharp()
    {
        var table = new QuantileTable(new Coin());
        for (double level = 0.6; level < 0.8; level += 1e-4)
        {
            Assert.Equal(level < Math.Log(2) ? 1 : 0, table.At(level));
        }
    }

    private sealed class Coin : Distribution
    {
        public override double ExtremeValueIndex => 0;

        public override double Survival(double x) =>
            x < 0 ? 1
            : x < 1 ? 0.5
            : 0;

        public override double Quantile(double exceedance) => exceedance < 0.5 ? 1 : 0;
    }
}
