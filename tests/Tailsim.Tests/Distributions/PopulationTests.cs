namespace Tailsim.Tests;

/// <summary>Formulas, mixtures, and the truths of the families.</summary>
[Trait("Category", "Kernel")]
public class PopulationTests
{
    private const string Spliced =
        "parts: [{family: uniform, lower: 0.5, upper: 1, share: 1/6}, {family: gp, shape: 0.1, scale: 0.5, location: 1, share: 5/6}]";

    /// <summary>The reference is mpmath at 40 digits, from each distribution's textbook density and distribution function.</summary>
    [Fact]
    public void TheTruthsAreThoseOfTheReference() =>
        Assert.All(Table.Read(Repository.Reference("populations")), row =>
        {
            Distribution distribution = Samplings.Distribution(row["population"]);
            double p = row.Number("p");
            double quantile = row.Number("quantile");
            Check.Close(1, distribution.Quantile(p) / quantile, 1e-12, "quantile");
            Check.Close(1, distribution.Survival(quantile) / p, 1e-9, "survival");
            Check.Close(1, distribution.Shortfall(p) / row.Number("shortfall"), p > 1e-200 ? 1e-10 : 1e-5, "shortfall");
            Check.Close(1, distribution.ScaleAt(quantile) / row.Number("scale"), 1e-8, "scale");
        });

    /// <summary>The local index nears γ as p^(−ρ).</summary>
    [Theory]
    [InlineData("{family: half-t, df: 4}")]
    [InlineData("{family: fisher, df1: 3, df2: 8}")]
    [InlineData("{family: inverse-gamma, shape: 2}")]
    [InlineData("{family: log-logistic, alpha: 3}")]
    [InlineData("{family: gev, shape: 0.5}")]
    [InlineData("{family: gev, shape: 0.5, location: 2}")]
    [InlineData("{family: gev, shape: 2}")]
    [InlineData("{family: gev, shape: 1, location: 1.5}")]
    [InlineData("{family: mixture, parts: [{family: pareto, alpha: 2, share: 0.6}, {family: pareto, alpha: 3, share: 0.4}]}")]
    [InlineData("{family: mixture, parts: [{family: frechet, alpha: 2, share: 0.6}, {family: normal, share: 0.4}]}")]
    [InlineData("{family: mixture, parts: [{family: uniform, share: 0.5}, {family: beta, a: 1, b: 1.5, share: 0.5}]}")]
    public void GammaAndRhoDescribeTheQuantile(string population)
    {
        Distribution distribution = Samplings.Distribution(population);
        double origin = double.IsFinite(distribution.Endpoint) ? distribution.Endpoint : 0;
        double Size(double p) => Math.Abs(distribution.Quantile(p) - origin);
        double Error(double p) => Math.Log2(Size(p) / Size(2 * p)) - distribution.ExtremeValueIndex;
        double far = Math.Pow(1e-3, -1 / Math.Max(-1, distribution.SecondOrderRho));
        Check.Close(distribution.SecondOrderRho, Math.Log2(Error(far) / Error(2 * far)), 0.02);
    }

    [Fact]
    public void ASplicedMixtureHasTheTruthsOfItsPieces()
    {
        Distribution mixture = Samplings.Distribution($"{{family: mixture, {Spliced}}}");
        Check.Close(1 + 5 * (Math.Pow(1.2e-4, -0.1) - 1), mixture.Quantile(1e-4), 1e-14);
        Check.Close(0.85, mixture.Quantile(1 - 0.7 / 6), 1e-14);
        Check.Close(0.5, mixture.ScaleAt(1), 1e-9);
        Check.Close((0.7 / 6 * 0.825 + 5.0 / 6 * (1 + 0.5 / 0.9)) / 0.95, mixture.Shortfall(0.95), 1e-11);
        Assert.Equal(0.1, mixture.ExtremeValueIndex);
    }

    [Fact]
    public void ThetaOfAMixtureIsItsHeaviestPartsAndAGapHasNoScale()
    {
        const string Parts = "{family: normal, share: 0.5}, {family: weibull, shape: 0.5, share: 0.5}";
        Assert.Equal(2, Samplings.Distribution($"{{family: mixture, parts: [{Parts}]}}").WeibullTail!.Theta);
        const string Apart = "{family: uniform, share: 0.5}, {family: uniform, lower: 2, upper: 3, share: 0.5}";
        Distribution gap = Samplings.Distribution($"{{family: mixture, parts: [{Apart}]}}");
        Assert.Equal(double.PositiveInfinity, gap.ScaleAt(1.5));
        Check.Close((0.2 * 0.8 + 0.5 * 2.5) / 0.7, gap.Shortfall(0.7), 1e-10);
    }

    [Theory]
    [InlineData("{family: mixture, " + Spliced + "}")]
    [InlineData("{family: mixture, parts: [{family: uniform, share: 0.3}, {family: pareto, alpha: 1, share: 0.7}]}")]
    [InlineData("{family: formula, quantile: 'max(p^(-1/2), 3 - 2*p) + (p < 0.2)'}")]
    [InlineData("{family: formula, survival: 1/(1 + exp(x))}")]
    public void TheTableFollowsKinksAndJumps(string population)
    {
        Distribution distribution = Samplings.Distribution(population);
        var table = new QuantileTable(distribution);
        for (double level = 1e-6; level < 8; level *= 1.007)
        {
            Check.Close(distribution.Quantile(-Elementary.Expm1(-level)), table.At(level), 1e-10, $"level {level}");
        }
    }

    [Theory]
    [InlineData("quantile: 2 - sqrt(p)", 2)]
    [InlineData("quantile: 1 + p * log(p) - p", 1)]
    [InlineData("quantile: p^(-1/4) * exp(-sqrt(p) * log(p) / 2)", double.PositiveInfinity)]
    [InlineData("survival: 'max(0, 1 - x/3)^2', lower: 0", 3)]
    [InlineData("survival: (1 + g*x)^(-1/g), lower: 0, upper: -1/g, with: {g: -3}", 1.0 / 3)]
    [InlineData("survival: (1 + x + x^2/2) * exp(-x), lower: 0, upper: .inf", double.PositiveInfinity)]
    [InlineData("survival: 1 - x/(1 + x), lower: 0", double.PositiveInfinity)]
    public void AFormulaKnowsItsEndpoint(string keys, double endpoint) =>
        Check.Close(endpoint, Samplings.Distribution($"{{family: formula, {keys}}}").Endpoint, 1e-14);

    [Fact]
    public void AFormulaOfUndeclaredIndexKnowsWhetherItHasAShortfall()
    {
        Assert.Equal(double.PositiveInfinity, Samplings.Distribution("{family: formula, quantile: 1/p}").Shortfall(0.1));
        Check.Close(100 * Math.Pow(0.1, -0.99), Samplings.Distribution("{family: formula, quantile: p^(-0.99)}").Shortfall(0.1), 1e-9);
    }

    [Theory]
    [InlineData("quantile: (1 - p)^(-1/2)", "write (1 - p) for each p")]
    [InlineData("quantile: 1/p + 5 * (p > 0.6)", "at p = 0.6")]
    [InlineData("quantile: log(0.7 - p)", "not finite at p = 0.999999999999")]
    [InlineData("quantile: exp(1/p)", "not finite at p = 0.001")]
    [InlineData("quantile: 3", "3 at every p")]
    [InlineData("quantile: x^2", "unknown name 'x'")]
    [InlineData("quantile: 1/p, lower: 1", "lower goes with survival")]
    [InlineData("quantile: 1/p, survival: 1/x", "not both")]
    [InlineData("quantile: 1/p, with: {g: 1}", "uses 'g'")]
    [InlineData("quantile: 1/p, rho: 1", "rho must be 0 or less")]
    [InlineData("quantile: 1/p, gamma: 1, theta: 1", "remove theta")]
    [InlineData("quantile: p^-g", "with: {g: 1/2}, or use p")]
    [InlineData("quantile: max(1/p, 2)", "put quotes")]
    [InlineData("survival: 1 - x^(-2), lower: 1", "distribution function")]
    [InlineData("gamma: 1", "needs quantile")]
    [InlineData("survival: x^(-2)", "add the key lower")]
    [InlineData("survival: x^(-2), lower: 2", "is 0.25 at x = 2")]
    [InlineData("survival: x^(-2), lower: 1, upper: 2", "must fall to 0, but is 0.25 at x = 2")]
    [InlineData("survival: 1 - x, lower: 0", "not a probability")]
    [InlineData("survival: (1 - x)^2, lower: 0", "not monotone")]
    [InlineData("survival: exp(1000 - x) * (1 + (x > 1001)), lower: 1000", "at x = 1001")]
    [InlineData("survival: 1/log(x), lower: exp(1)", "must fall to 0")]
    [InlineData("survival: 1/x, lower: 2, upper: 1", "less than upper")]
    public void AFaultyFormulaIsRefusedWithItsPlace(string keys, string phrase)
    {
        string message = Samplings.Refusal($"n: 10, population: {{family: formula, {keys}}}");
        Assert.StartsWith("study.yaml:1:", message, StringComparison.Ordinal);
        Assert.Contains(phrase, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("quantile: p^(-1/2), gamma: 2", true)]
    [InlineData("quantile: p^(-1/3), gamma: 0.33", true)]
    [InlineData("quantile: 1 - sqrt(p), gamma: 1/2", true)]
    [InlineData("quantile: -log(p), gamma: 0.05", true)]
    [InlineData("quantile: p^(-0.1), theta: 1", true)]
    [InlineData("survival: (1 + x^2)^(-2), lower: 0, gamma: 1/2", true)]
    [InlineData("survival: (1 + x^2)^(-2), lower: 0, gamma: 1/4", false)]
    [InlineData("survival: 1 - x/(1 + x), lower: 0, gamma: 1", false)]
    [InlineData("quantile: 1 - sqrt(p), gamma: -1/2", false)]
    [InlineData("quantile: p^(-3), gamma: 3", false)]
    [InlineData("quantile: p^(-1/2) * (1 - log(p))^5, gamma: 1/2", false)]
    [InlineData("quantile: exp(3 * sqrt(-log(p))), gamma: 0", false)]
    [InlineData("quantile: (-log(p))^10, theta: 10", false)]
    [InlineData("quantile: (p^(-0.01) - 1)^25, gamma: 1/4", false)]
    public void ADeclaredIndexThatTheTailContradictsGetsAWarning(string keys, bool isContradicted)
    {
        IEnumerable<string> cautions = Cautions.For(Samplings.Setting($"n: 100, population: {{family: formula, {keys}}}"));
        Assert.Equal(isContradicted, cautions.Any(caution => caution.Contains("not the declared γ", StringComparison.Ordinal)));
    }

    [Fact]
    public void SpacesAndDeclaredTruthsChangeNoDrawButConstantsDo()
    {
        static UInt128 Key(string keys) => Samplings.Of($"n: 10, population: {{family: formula, {keys}}}").StreamKey;
        UInt128 key = Key("quantile: p^-g, with: {g: 0.5}");
        Assert.Equal(key, Key("quantile: p ^ (-g), with: {g: 1/2, r: -1}, gamma: g, rho: r"));
        Assert.NotEqual(key, Key("quantile: p^-g, with: {g: 0.6}"));
    }

    [Fact]
    public void ALibraryUsersNamesKeepTheirMeaning()
    {
        var catalogue = new Catalogue();
        foreach (string name in new[] { "formula", "mixture", "gev" })
        {
            Parameter[] parameters = [new("share", ""), new("gamma", "")];
            catalogue.Add(new Family(name, keys => new Pareto(keys["share"] / keys["gamma"])) { Parameters = parameters });
            Sampling own = Samplings.Of($"n: 10, population: {{family: {name}, share: 4, gamma: 2}}", catalogue);
            Assert.Equal(0.5, own.Population.Distribution.ExtremeValueIndex);
        }

        catalogue = new Catalogue();
        catalogue.Add(new Family("mine", keys => new Pareto(keys["share"])) { Parameters = [new("share", "")] });
        const string Start = "n: 10, population: {family: mixture, parts: ";
        Assert.Contains("its own key", Samplings.Refusal(Start + "{family: mine, share: 1}}", catalogue), StringComparison.Ordinal);
        Sampling apart = Samplings.Of(Start + "{share: 1, population: {family: mine, share: 4}}}", catalogue);
        Assert.Equal(0.25, apart.Population.Distribution.ExtremeValueIndex);
    }
}
