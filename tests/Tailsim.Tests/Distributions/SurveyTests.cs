using System.Numerics;

namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class SurveyTests
{
    [Fact]
    public void RejectiveInclusionMatchesTheReference()
    {
        var rows = Table.Read(Repository.Reference("rejective-15-of-40"));
        Design design = Rejective([.. rows.Select(row => row.Number("p"))]);
        Assert.All(Enumerable.Range(0, rows.Count), unit => Check.Close(rows[unit].Number("pi"), design.InclusionProbability(unit), 1e-13));
    }

    [Fact]
    public void RejectiveSamplesFollowTheEnumeratedDesign()
    {
        const int Draws = 200_000;
        double[] p = [0.1, 0.5, 1, 0.9, 0.3, 0.5, 0, 0.25, 0.7];
        Dictionary<int, double> mass = Enumerable
            .Range(0, 1 << p.Length)
            .Where(set => BitOperations.PopCount((uint)set) == 4)
            .ToDictionary(
                set => set,
                set => p.Select((probability, unit) => (set >> unit & 1) == 1 ? probability : 1 - probability).Aggregate((a, b) => a * b)
            );
        double total = mass.Values.Sum();
        Design design = Rejective(p);
        int[] counts = new int[1 << p.Length];
        int[] sampled = new int[p.Length];
        for (int r = 0; r < Draws; r++)
        {
            counts[sampled.Take(design.Draw(Build.Stream(r), p.Length, sampled)).Sum(unit => 1 << unit)]++;
        }

        Assert.Equal(Draws, mass.Keys.Sum(set => counts[set]));
        Assert.All(mass, set => Check.WithinError(Draws * set.Value / total, counts[set.Key], Math.Sqrt(Draws * set.Value / total)));
        Assert.All(Enumerable.Range(0, p.Length), unit =>
            Check.Close(
                mass.Where(set => (set.Key >> unit & 1) == 1).Sum(set => set.Value) / total,
                design.InclusionProbability(unit),
                1e-14
            )
        );
    }

    /// <summary>The samples come from the tree of sizes, and the probabilities from Fourier inversion.</summary>
    [Fact]
    public void RejectiveSamplesOfHundredsHaveTheirInclusionProbabilities()
    {
        const int Samples = 20_000;
        double[] p = [.. Enumerable.Range(0, 451).Select(unit => 0.9 / (1 + unit))];
        Design design = Rejective(p);
        int[] sampled = new int[p.Length];
        int[] counts = new int[p.Length];
        for (int replicate = 0; replicate < Samples; replicate++)
        {
            foreach (int unit in sampled.AsSpan(0, design.Draw(Build.Stream(replicate), p.Length, sampled)))
            {
                counts[unit]++;
            }
        }

        Assert.All([0..1, 1..2, 2..5, 5..56, 56..112, 112..225, 225..451], units =>
        {
            double expected = Samples * Enumerable.Range(0, p.Length).Take(units).Sum(design.InclusionProbability);
            Check.WithinError(expected, counts[units].Sum(), Math.Sqrt(expected), $"units {units}");
        });
    }

    [Fact]
    public void RejectiveSamplingIsExactAtFiftyThousand()
    {
        double[] p = Probabilities(Plan(InclusionRule.Proportional, "comonotone", 0, 0.5, 0, "lognormal sdlog=0.5"), 50_000);
        Design design = Rejective(p);
        int[] sampled = new int[p.Length];
        int[] early = new int[p.Length];
        int certain = p.Count(probability => probability == 1);
        Assert.InRange(certain, 1000, 10_000);
        Assert.Equal(25_000, design.Draw(Build.Stream(), p.Length, sampled));
        Assert.Equal(Enumerable.Range(0, certain), sampled.Take(certain));
        Assert.Equal(sampled.Take(25_000).Where(unit => unit < 9001), early.Take(design.Draw(Build.Stream(), 9001, early)));
        Check.Close(25_000, Enumerable.Range(0, p.Length).Sum(design.InclusionProbability), 1e-11);
    }

    [Fact]
    public void RejectiveInclusionMatchesTheRecursionWhereFrequenciesAreDropped()
    {
        double[] p = Probabilities(Plan(InclusionRule.Rank, "independent", 0, 0, 0.01), 3000);
        int size = (int)Math.Round(p.Sum());
        double[] others = new double[p.Length + 1];
        others[0] = 1;
        foreach (double probability in p.Skip(1))
        {
            for (int count = p.Length; count >= 0; count--)
            {
                others[count] = others[count] * (1 - probability) + (count > 0 ? others[count - 1] * probability : 0);
            }
        }

        Check.Close(
            p[0] * others[size - 1] / (p[0] * others[size - 1] + (1 - p[0]) * others[size]),
            Rejective(p).InclusionProbability(0),
            1e-13
        );
    }

    [Theory]
    [InlineData("clayton", 2)]
    [InlineData("frank", 3)]
    [InlineData("frank", -5)]
    public void CopulasHaveTheirDistributionFunctions(string name, double theta)
    {
        double Joint(double u, double v) =>
            name == "clayton"
                ? Math.Pow(Math.Pow(u, -theta) + Math.Pow(v, -theta) - 1, -1 / theta)
                : -Math.Log(1 + (Math.Exp(-theta * u) - 1) * (Math.Exp(-theta * v) - 1) / (Math.Exp(-theta) - 1)) / theta;
        Copula copula = Plan(InclusionRule.Equal, name, theta, 0.1, 0).Copula;
        foreach ((double u, double w) in new[] { (0.1, 0.2), (0.5, 0.9), (0.95, 0.4) })
        {
            double v = copula.Partner(u, w);
            Check.Close(w, (Joint(u + 1e-6, v) - Joint(u - 1e-6, v)) / 2e-6, 1e-7);
            Check.Close(copula.TopDensity(copula.Partner(1, w)), 2e-6 / (copula.Partner(1, w + 1e-6) - copula.Partner(1, w - 1e-6)), 1e-7);
        }
    }

    [Fact]
    public void VarianceInflationMatchesTheClosedForms()
    {
        Check.Close(1 + (1 - Math.Pow(0.05, 2)) / 2, Plan(InclusionRule.Rank, "clayton", 2, 0, 0.05).VarianceInflation(), 1e-6);
        Check.Close(
            4 * Math.Pow(Math.Exp(1.5) - 1, 2) / (0.1 * 3 * (Math.Exp(3) - 1)),
            Plan(InclusionRule.Optimal, "frank", 3, 0.1, 0.01).VarianceInflation(),
            1e-6
        );
        Check.Close(
            1 / (0.1 * 3 / 2),
            Plan(InclusionRule.Proportional, "comonotone", 0, 0.1, 0, "uniform lower=1 upper=3").VarianceInflation(),
            1e-6
        );
        Check.Close(10, Plan(InclusionRule.Equal, "clayton", 2, 0.1, 0).VarianceInflation(), 1e-6);
        Check.Close(1.3 / 0.3 / 0.2, Plan(InclusionRule.Proportional, "clayton", 0.3, 0.1, 0).VarianceInflation(), 1e-5);
        Check.Close(
            1.2 / 0.2 / 0.01,
            Plan(InclusionRule.Proportional, "independent", 0, 0.01, 0, "gamma shape=1.2").VarianceInflation(),
            1e-4
        );
        Assert.Equal(double.PositiveInfinity, Plan(InclusionRule.Proportional, "independent", 0, 0.1, 0).VarianceInflation());
    }

    [Fact]
    public void OptimalProbabilitiesKeepTheirBoundsAndTheirSum()
    {
        double[] p = Probabilities(Plan(InclusionRule.Optimal, "frank", 12, 0.4, 0.1), 5000);
        Assert.Equal((0.1, 1), (p.Min(), p.Max()));
        Check.Close(2000, p.Sum(), 1e-11);
    }

    /// <summary>Bertail et al. print 0.02.</summary>
    [Fact]
    public void TheSurveyPapersLargestProbabilityIsAFifth() =>
        Assert.InRange(
            Probabilities(
                    Plan(InclusionRule.Proportional, "comonotone", 0, 0.1, 0, "truncated-normal mean=1 sd=0.3 lower=0.1 upper=2"),
                    50_000
                )
                .Max(),
            0.19,
            0.201
        );

    /// <summary>Bertail et al. print the exponent γ, which makes X negative.</summary>
    [Fact]
    public void TheSurveyPapersVariableHasExponentMinusGamma()
    {
        Check.Close((Math.Pow(0.1, -2) - 1) / 2, Build.Distribution("gp shape=2").Quantile(0.1), 1e-14);
        Assert.Equal(1, Build.Distribution("gp shape=2").Survival((Math.Pow(0.1, 2) - 1) / 2));
    }

    /// <summary>Bertail et al. print A(x) = x^(−γ)/γ. By definition A(x) = x·U′(x)/U(x) − γ.</summary>
    [Theory]
    [InlineData(0.5, 1e6)]
    [InlineData(2, 30)]
    public void TheSecondOrderFunctionOfTheParetoTailHasFactorGamma(double gamma, double x)
    {
        Distribution gp = Build.Distribution($"gp shape={gamma}");
        double a = Math.Log(gp.Quantile(1 / (x * 1.001)) / gp.Quantile(1.001 / x)) / (2 * Math.Log(1.001)) - gamma;
        Check.Close(1, a / (gamma * Math.Pow(x, -gamma)), 0.01);
    }

    private static Design Rejective(double[] p)
    {
        Design design = DesignKind.Rejective.Create();
        design.Prepare(p);
        return design;
    }

    private static Survey Plan(InclusionRule rule, string copula, double theta, double fraction, double floor, string auxiliary = "uniform")
    {
        CopulaFamily family = Copula.Families.Single(candidate => candidate.Name == copula);
        Copula joined = family.Create(new Arguments(family.Parameters, new Dictionary<string, double> { ["theta"] = theta }));
        return new Survey(DesignKind.Rejective, Build.Distribution(auxiliary), joined, rule, fraction, floor);
    }

    private static double[] Probabilities(Survey survey, int n)
    {
        RandomStream stream = Build.Stream();
        double[] levels = new double[n];
        double[] p = new double[n];
        OrderStatistics.DrawLevels(ref stream, n, levels);
        survey.Probabilities(levels, ref stream, p);
        return p;
    }
}
