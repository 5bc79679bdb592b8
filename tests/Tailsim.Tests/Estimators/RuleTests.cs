namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class RuleTests
{
    private static readonly string[] Kinds = ["smooth", "rounded", "signed", "capped", "pareto alpha=1", "uniform"];

    private static readonly Dictionary<string, Func<PlainRules, double>> Definitions = new()
    {
        ["amse"] = plain => plain.Amse(),
        ["double-bootstrap resamples=8"] = plain => plain.DoubleBootstrap(new PortableRanks(1), 8),
        ["danielsson resamples=8"] = plain => plain.Danielsson(new PortableRanks(1), 8),
        ["drees-kaufmann"] = plain => plain.DreesKaufmann(estimatesRho: false),
        ["drees-kaufmann rho=estimated"] = plain => plain.DreesKaufmann(estimatesRho: true),
        ["guillou-hall"] = plain => plain.GuillouHall(takesFirst: false),
        ["guillou-hall crossing=first"] = plain => plain.GuillouHall(takesFirst: true),
        ["kolmogorov-smirnov"] = plain => plain.KolmogorovSmirnov(2),
        ["kolmogorov-smirnov least=50"] = plain => plain.KolmogorovSmirnov(50),
        ["quantile-distance"] = plain => plain.QuantileDistance(15, takesMean: false),
        ["quantile-distance share=1"] = plain => plain.QuantileDistance(100, takesMean: false),
        ["quantile-distance share=0.9 distance=mean"] = plain => plain.QuantileDistance(90, takesMean: true),
        ["reiss-thomas"] = plain => plain.ReissThomas(0, 2),
        ["reiss-thomas beta=0.4 least=15"] = plain => plain.ReissThomas(0.4, 15),
    };

    public static TheoryData<string> Variants => [.. Definitions.Keys];

    public static TheoryData<string> Names => [.. RuleCatalogue.All.Where(rule => rule.Create is not null).Select(rule => rule.Name)];

    [Fact]
    public void ChoicesMatchTheReference()
    {
        List<Dictionary<string, string>> rows = Table.Read(Repository.Reference("rules"));
        Assert.Equal(["auto", "cautious"], RuleCatalogue.All.Select(rule => rule.Name).Except(rows.Select(row => row["rule"])));
        Assert.All(rows, row =>
        {
            string rule = $"{row["rule"]} {row["keys"].Replace(';', ' ')}".TrimEnd();
            long seed = rule.Contains("seed=2", StringComparison.Ordinal) ? 2 : 1;
            Assert.Equal(row.Number("k"), Choose(rule, Build.ReferenceSample(row["file"]), seed));
        });
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void TheChoiceIsThatOfThePlainDefinitionAtAnyScale(string text)
    {
        // One instance serves all sizes, as in a simulation, where the number of positive values changes.
        Rule rule = Create(text);
        int[] sizes = text.Contains("resamples", StringComparison.Ordinal) ? [130, 31, 77] : [330, 31, 140];
        int replicate = 0;
        foreach ((string kind, int n) in Kinds.SelectMany(kind => sizes.Select(n => (kind, n))))
        {
            replicate++;
            double[] values = PlainSample.Draw(kind, n, replicate);
            double expected = Clip(Definitions[text](new PlainRules(values)), values.Count(value => value > 0));
            foreach (double scale in (double[])[1, 3e-100, 7e150])
            {
                double k = Choose(rule, RankedSample.Rank([.. values.Select(value => scale * value)]), seed: 1);
                Check.Close(expected, k, 0, $"{kind} × {scale} at n = {n}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void ATinyOrFlatSampleGivesAChoiceOrACause(string rule)
    {
        double[] flat = [.. Enumerable.Repeat(5.0, 40)];
        double[][] samples = [[2, 1], [3, -1, 0], [3, 2, 1], [4, 3, 2, 1], [9, 4, 3, 2, 1], flat, [7, 1, 1, 1, 1, 1]];
        Assert.All(samples, values =>
        {
            var outcome = Build.Apply(Under(rule, "hill"), RankedSample.Rank(values));
            double estimate = outcome.Estimates[0];
            Assert.True(estimate > 0 || (double.IsNaN(estimate) && Causes.Of(estimate) is Cause.RuleFailed or Cause.TiedValues));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void ARuleServesAnyEstimatorWithTheSameK(string rule)
    {
        RankedSample sample = Build.ReferenceSample("burr");
        int k = (int)Build.Apply(Under(rule, "hill"), Build.ReferenceSample("burr")).ChosenK[0];
        Assert.All(["gp-ml", "epd", "quantile-weissman-corrected p=0.001"], estimator =>
            Assert.Equal(Build.Estimate(estimator, sample, k), Build.Apply(Under(rule, estimator), sample).Estimates[0])
        );
    }

    [Fact]
    public void ABootstrapRuleDrawsAfreshForEachReplicate()
    {
        RankedSample sample = Build.ReferenceSample("burr");
        Method method = Under("double-bootstrap resamples=20", "hill");
        Assert.True(Enumerable.Range(0, 10).Select(replicate => Build.Apply(method, sample, replicate).ChosenK[0]).Distinct().Count() > 5);
    }

    /// <summary>Each of the ten sets of three from three ranks comes as often as the multinomial law says.</summary>
    [Fact]
    public void RanksAreDrawnEvenlyAndIndependently()
    {
        const int Trials = 27_000;
        var source = new StreamRanks(Build.Stream());
        (int, int, int) Counts(int trial)
        {
            int[] counts = new int[3];
            source.Draw(3, counts);
            return (counts[0], counts[1], counts[2]);
        }

        int[] factorial = [1, 1, 2, 6];
        Dictionary<(int A, int B, int C), int> seen = Enumerable.Range(0, Trials).CountBy(Counts).ToDictionary();
        Assert.Equal(10, seen.Count);
        Assert.All(seen, set =>
        {
            double chance = 6.0 / (factorial[set.Key.A] * factorial[set.Key.B] * factorial[set.Key.C]) / 27;
            Check.WithinError(Trials * chance, set.Value, Math.Sqrt(Trials * chance * (1 - chance)));
        });
    }

    /// <summary>The k of a rule such as "amse tau=0", with the reference's draws.</summary>
    internal static double Choose(string rule, RankedSample sample, long seed = 1) => Choose(Create(rule), sample, seed);

    private static double Choose(Rule rule, RankedSample sample, long seed)
    {
        int n = sample.Positives;
        double k = rule is BootstrapRule drawing ? drawing.Choose(sample, n, new PortableRanks(seed)) : rule.Choose(sample, n, default);
        return Clip(k, n);
    }

    private static double Clip(double k, int n) => Math.Clamp(Math.Floor(k), 1, n - 1);

    private static RuleChoice ChoiceOf(string text)
    {
        RuleDefinition definition = RuleCatalogue.All.Single(rule => rule.Name == text.Split(' ')[0]);
        return new RuleChoice(definition, Build.Arguments(definition.Parameters, text));
    }

    private static Rule Create(string text) => ChoiceOf(text).Definition.Create!(ChoiceOf(text).Arguments);

    private static Method Under(string rule, string estimator) => Build.Method(estimator) with { Rule = ChoiceOf(rule) };
}
