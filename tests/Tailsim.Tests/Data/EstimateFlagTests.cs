namespace Tailsim.Tests;

/// <summary>Thresholds, levels, keys, rules, the first look and the plot.</summary>
public class EstimateFlagTests : WorkspaceTest
{
    private static readonly double[] Heavy = Shuffled(Build.Values("frechet alpha=2", 400));

    /// <summary>Resampled rows tie, which leaves weibull-ml no maximum; and without weights, survey-inflation is always 1.</summary>
    public static TheoryData<string> Estimators =>
        [
            .. EstimatorCatalogue
                .All.Where(definition => !definition.NeedsPopulation)
                .Select(definition => definition.Name)
                .Except(["weibull-ml", "survey-inflation"]),
        ];

    public static TheoryData<string> Rules => [.. RuleCatalogue.All.Select(rule => rule.Name)];

    [Theory]
    [MemberData(nameof(Estimators))]
    [Trait("Category", "Slow")]
    public void EveryEstimatorGivesAnEstimateInsideAnInterval(string name)
    {
        EstimatorDefinition definition = EstimatorCatalogue.All.Single(known => known.Name == name);
        bool isBounded = definition.Target == Target.Endpoint || definition.IsFor == GammaRange.Negative;
        double[] values = isBounded ? Shuffled(Build.Values("gp shape=-0.3 location=1", 400)) : Heavy;
        string keys = string.Join(
            ' ',
            definition.AllParameters.Where(key => key.IsRequired).Select(key => $"--set {key.Name}={(key.Name == "over" ? 20 : 0.001)}")
        );
        string text = "x,s\n" + string.Join('\n', values.Select((value, i) => $"{Numbers.Exact(value)},{(i % 5 == 0 ? 0 : 1)}"));
        string index = definition.Index == IndexKind.M ? "--m 10" : "--k 120";
        var row = Reading.EstimateText(text, $"--column x --status s --estimator {name} {index} {keys} --bootstrap 100").Rows().Single();
        Assert.True(row.Number("lower") < row.Number("upper") && double.IsFinite(row.Number("estimate")), string.Join(',', row.Values));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void EveryRuleGivesTheEstimateOfTheKThatItNames(string rule)
    {
        var chosen = Estimate($"--estimator hill --k {rule}");
        Assert.Equal(Estimate($"--estimator hill --k {chosen[0]["k"]}"), chosen);
    }

    [Fact]
    public void AThresholdIsUsedAsItIsAndStandsBesideK()
    {
        var rows = Estimate("--estimator hill --threshold 3,1.5 2:2.3:0.1");
        Assert.Equal(["3", "1.5", "2", "2.1", "2.2", "2.3"], rows.Select(row => row["threshold"]));
        Assert.All(
            rows,
            row =>
            {
                double[] over = [.. Heavy.Where(value => value > row.Number("threshold"))];
                Assert.Equal(over.Length, row.Number("k"));
                Check.Close(over.Average(value => Math.Log(value / row.Number("threshold"))), row.Number("estimate"), 1e-12);
            }
        );
        Assert.Equal(Heavy.OrderDescending().ElementAt(50), Estimate("--estimator hill --k 50")[0].Number("threshold"));
    }

    [Theory]
    [InlineData("hill --k n/10", "hill --k 40")]
    [InlineData("hill --k sqrt(n):n/16:2,min(n/3,300),22", "hill --k 20,22,24,133")]
    [InlineData("hill --k 10:12,11:13,10,1e1", "hill --k 10:13")]
    [InlineData("hill --threshold n/200", "hill --threshold 2")]
    [InlineData("gev-pwm --m n/40", "gev-pwm --m 10")]
    [InlineData("quantile-weissman --k 50 --p 1/n,max(1/(2*n),0)", "quantile-weissman --k 50 --p 0.0025 0.00125")]
    [InlineData("hill --k reiss-thomas --set least=n-50", "hill --k reiss-thomas --set least=350")]
    public void AFormulaGivesWhatItsValueGives(string formula, string value) =>
        Assert.Equal(Estimate($"--bootstrap 0 --estimator {value}"), Estimate($"--bootstrap 0 --estimator {formula}"));

    [Theory]
    [InlineData(2, false)]
    [InlineData(9, false)]
    [InlineData(10, true)]
    public void AnIntervalNeedsTenResamples(int resamples, bool hasInterval) =>
        Assert.All(
            Estimate($"--estimator hill-km u-pickands --k 50 --m 10 --bootstrap {resamples}"),
            row =>
            {
                Assert.NotEqual("", row["estimate"]);
                Assert.All([row["se"], row["lower"], row["upper"], row["interval"]], cell => Assert.Equal(hasInterval, cell != ""));
                Assert.Equal(hasInterval ? "" : "no interval: it needs at least 10 resamples", row["note"]);
            }
        );

    [Fact]
    public void TheLevelSetsTheReachOfTheInterval()
    {
        var row = Estimate("--estimator hill --k 50 --level 0.9")[0];
        Check.Close(1.6448536269514722, (row.Number("upper") - row.Number("estimate")) / row.Number("se"), 1e-9);
        Workspace
            .Tailsim("estimate", Reading.File("pareto.csv"), "--estimator", "hill", "--level", "0.9")
            .Says("90% interval", "threshold");
    }

    [Fact]
    public void SeveralValuesOfAKeyGiveWhatEachGivesAlone()
    {
        const string Weissman = "--estimator quantile-weissman --k 50 --bootstrap 20";
        List<Dictionary<string, string>> alone = [.. Estimate($"{Weissman} --p 0.01"), .. Estimate($"{Weissman} --p 1/1000")];
        Assert.Equal(["0.01", "0.001"], alone.Select(row => row["p"]));
        Assert.Equal(alone, Estimate($"{Weissman} --p 0.01 0.001"));
        Assert.Equal(alone, Estimate($"{Weissman} --p 0.01,0.001"));
        Assert.Equal(alone, Estimate($"{Weissman} --set p=0.01,0.001"));
    }

    [Fact]
    public void BlocksFollowTheFilesOrder()
    {
        const string Flags = "--estimator gev-pwm --bootstrap 0 --m";
        IEnumerable<double> maximaFirst = Heavy.Chunk(10).SelectMany(block => new[] { block.Max(), 0, 0 });
        Assert.Equal(
            Reading.EstimateText(Reading.Column(maximaFirst), $"{Flags} 3").Rows()[0]["estimate"],
            Estimate($"{Flags} 10")[0]["estimate"]
        );
        Reading.EstimateText(Reading.Column(Heavy), $"{Flags} 10").DoesNotSay("time order");
        Reading.EstimateText(Reading.Column(Heavy.Order()), $"{Flags} 10").Says("time order");
    }

    [Fact]
    public void WordsAndARulesKeysCanBeSet()
    {
        Assert.Equal("weights=unbiased", Estimate("--estimator gp-pwm --k 50 --set weights=unbiased")[0]["keys"]);
        Assert.True(Estimate("--estimator hill --k reiss-thomas")[0].Number("k") < 350);
        Assert.True(Estimate("--estimator hill --k reiss-thomas --set least=350")[0].Number("k") >= 350);
        var own = Estimate("--estimator epd --k amse --set amse.rho=-2 epd.rho=estimated")[0];
        Assert.Equal(Estimate("--estimator hill --k amse --set rho=-2")[0]["k"], own["k"]);
        Assert.Contains("rho=estimated", own["keys"], StringComparison.Ordinal);
    }

    [Fact]
    public void TheFileMayFollowAList() =>
        Workspace
            .Tailsim("estimate", "--p", "0.01", Reading.File("pareto.csv"), "--estimator", "quantile-efg", "--k", "50")
            .Says("n = 200");

    [Fact]
    public void AKeyGoesToAllThatHaveItOrToTheOneNamed()
    {
        const string Both = "--estimator moment-type1 moment-type2 --k 50 --bootstrap 0";
        Assert.Equal(Estimate($"{Both} --alpha 3"), Estimate($"{Both} --set alpha=3"));
        Assert.Equal([Estimate(Both)[0], Estimate($"{Both} --alpha 3")[1]], Estimate($"{Both} --set moment-type2.alpha=3"));
        Assert.NotEqual(Estimate(Both)[1]["estimate"], Estimate($"{Both} --alpha 3")[1]["estimate"]);
    }

    [Fact]
    public void TheLikelihoodGivesItsProfileIntervalUnlessAskedForAnother()
    {
        var profile = Estimate("--estimator gp-ml --k 100")[0];
        var others = Estimate("--estimator gp-ml --k 100 --set interval=formula,percentile,basic --bootstrap 50");
        double estimate = profile.Number("estimate");
        Assert.Equal(("profile", others[0]["estimate"], others[0]["se"]), (profile["interval"], profile["estimate"], profile["se"]));
        Check.Close(estimate + 1.959963984540054 * (1 + estimate) / 10, others[0].Number("upper"), 1e-12);
        Assert.True(profile.Number("upper") - estimate > 1.1 * (estimate - profile.Number("lower")));
        Check.Close(2 * estimate - others[1].Number("upper"), others[2].Number("lower"), 1e-12);
    }

    [Theory]
    [InlineData("--estimator hill --k 20 --threshold 2", "--threshold stands in place of --k")]
    [InlineData("--estimator u-pickands --threshold 2", "has no threshold")]
    [InlineData("--estimator gev-ml --k amse", "amse chooses k")]
    [InlineData("--estimator mean-of-order-p", "needs --set order=VALUE")]
    [InlineData("--estimator hill --threshold x", "--threshold: unknown name 'x'")]
    [InlineData("--estimator hill --k 10-200", "--k: write the range 10-200 as 10:200")]
    [InlineData("--estimator hill --k 10,amse", "--k: a rule cannot stand in a list; give it alone")]
    [InlineData("--estimator hill --m amse", "write it under --k")]
    [InlineData("--estimator hill --k 2*n", "--k: k = 800 is outside the sample")]
    [InlineData("--estimator quantile-efg --p n/2", "--p: p must be above 0 and below 1, not 'n/2', which is 200")]
    [InlineData("--estimator hill --set interval=basic --bootstrap 0", "give their number as --bootstrap")]
    [InlineData("--estimator hill --k outo", "did you mean 'auto'?")]
    [InlineData("--estimator hill --level 95", "below 1")]
    [InlineData("--estimator hill --set alpha", "KEY=VALUE")]
    [InlineData("--estimator moment-type1 --set alfa=3", "has the key 'alfa'")]
    [InlineData("--estimator moment-type1 --set hill.alpha=3", "'hill' is not an estimator or rule of this command")]
    [InlineData("--estimator moment-type1 --set alpha=0", "alpha must be at least 1")]
    [InlineData("--estimator moment-type1 --set alpha=2 --alpha 3", "given twice")]
    [InlineData("--estimator hill gp-ml --set interval=profile", "hill has no profile interval; to set it for one, write gp-ml.")]
    public void AMistakenFlagIsRefusedWithItsFix(string flags, string fix) =>
        Reading.EstimateText(Reading.Column(Heavy), flags).Refused(fix);

    [Theory]
    [InlineData("pareto.csv", "", "looks heavy", "hill")]
    [InlineData("gp-boundary.csv", "", "looks short", "gp-ml")]
    [InlineData("losses-negative.csv", "", "too few values are above 0", "gp-ml")]
    [InlineData("pareto.csv", "--p 0.001 --over 30", "probability-gp-ml", "hill")]
    [InlineData("mostly-zero.csv", "", "0 or less, and the tail looks heavy", "hill")]
    [InlineData("capped.csv", "--column loss --censored capped", "fixed limit", "hill-efg")]
    [InlineData("zero-weight.csv", "--column x --weight w", "weighted", "hill-ht")]
    public void AFirstLookSuitsTheDataAndGivesWhatItsEstimatorsGive(string name, string flags, string reason, string first)
    {
        var rows = Reading.EstimateFile(name, $"{flags} --bootstrap 20").Says(reason).DoesNotSay("only, and this tail").Rows();
        Assert.Equal(first, rows[0]["estimator"]);
        string named = string.Join(',', rows.Select(row => row["estimator"]));
        Assert.Equal(Reading.EstimateFile(name, $"{flags} --bootstrap 20 --estimator {named}").Rows(), rows);
    }

    [Theory]
    [InlineData("censored-light")]
    [InlineData("censored-bounded")]
    public void AFirstLookAtCensoredDataAllowsForIt(string name)
    {
        string text = File.ReadAllText(Repository.Reference(name));
        Reading.EstimateText(text, "--column value --status status --p 0.01 --bootstrap 20").Says("quantile-efg").DoesNotSay("ignores");
    }

    [Fact]
    public void ThePlotsOfTheDataAreThoseOfTheirDefinitions()
    {
        double[] z = [.. Heavy.OrderDescending()];
        var plots = new TailPlots(RankedSample.Rank(z), isWeighted: false);
        Assert.Equal((300, 298), (plots.ParetoQq().Count, plots.MeanExcess().Count));
        Assert.All(plots.ParetoQq(), point => Check.Close(-Math.Log(z.Count(x => Math.Log(x) >= point.Y) / 401.0), point.X, 1e-12));
        Assert.All(plots.MeanExcess(), point => Check.Close(z.Where(x => x > point.X).Average() - point.X, point.Y, 1e-12));

        // Over 1, the Kaplan–Meier masses are ⅓ at 2 and, with the share of the censored 4, ⅔ at 8. The weights give ¾ and ¼.
        double[] four = [8, 4, 2, 1];
        double[] weights = [1, 1, 6, 1];
        bool[] observed = [true, false, true, true];
        Check.Close(5, new TailPlots(RankedSample.Rank(four, observed), isWeighted: false).MeanExcess().Single().Y, 1e-12);
        Check.Close(2.5, new TailPlots(RankedSample.Rank(four, observed, weights), isWeighted: true).MeanExcess().Single().Y, 1e-12);
    }

    [Fact]
    public void APlotReplacesOnlyAFigureThatTailsimDrew()
    {
        Outcome Plot(string name) =>
            Workspace.Tailsim("estimate", Reading.File("zero-weight.csv"), "--column", "x", "--weight", "w", "--plot", name);
        Plot(Here["look.svg"]).Succeeded();
        Plot(Here["look.svg"]).Succeeded();
        File.AppendAllText(Here["look.svg"], "<!-- edited -->");
        Plot(Here["look.svg"]).Refused("not a figure as tailsim wrote it");
        Plot(Here.Write("paper.pdf", "mine")).Refused("paper.pdf");
        Assert.Equal("mine", File.ReadAllText(Here["paper.pdf"]));
    }

    private static double[] Shuffled(double[] values)
    {
        new Random(1).Shuffle(values);
        return values;
    }

    private static List<Dictionary<string, string>> Estimate(string flags) => Reading.EstimateText(Reading.Column(Heavy), flags).Rows();
}
