using MathNet.Numerics.Statistics;

namespace Tailsim.Tests;

public class EstimateTests : WorkspaceTest
{
    [Theory]
    [MemberData(nameof(ReferenceTests.Samples), MemberType = typeof(ReferenceTests))]
    [Trait("Category", "Slow")]
    public void TheReferenceSamplesGiveTheReferenceValues(string name) =>
        Assert.All(
            Table
                .Read(Repository.Reference("estimates"))
                .Where(row => row["sample"] == name)
                .GroupBy(row => (row["estimator"], row["alpha"], row["p"])),
            expected =>
            {
                (string estimator, string alpha, string p) = expected.Key;
                string index = expected.First()["k"] == "" ? "m" : "k";
                var rows = Estimate(
                    Repository.Reference(name),
                    $"--estimator {estimator} --{index} {string.Join(',', expected.Select(row => row[index]))} --bootstrap 0"
                        + (alpha == "" ? "" : $" --alpha {alpha}")
                        + (p == "" ? "" : $" --p {p}")
                );
                Assert.Equal(expected.Select(row => row[index]), rows.Select(row => row[index]));
                Assert.All(expected.Zip(rows), pair =>
                {
                    Check.Close(
                        pair.First.Number("estimate"),
                        pair.Second.Number("estimate"),
                        estimator == "gp-ml" ? 1e-6 : 1e-8,
                        estimator
                    );
                    Assert.True(pair.Second["estimate"] != "" || pair.Second["note"] != "", "An undefined estimate has no cause.");
                });
            }
        );

    [Theory]
    [InlineData("censored-tied")]
    [InlineData("survey")]
    public void RowOrderAndThreadsChangeNothing(string name)
    {
        string all = string.Join(
            ' ',
            EstimatorCatalogue
                .All.Where(definition => !definition.NeedsPopulation && !definition.NeedsDrawnOrder)
                .Where(definition => definition.AllParameters.All(key => !key.IsRequired || key.Name is "p" or "over"))
                .Select(definition => definition.Name)
        );
        string[] lines = File.ReadAllLines(Repository.Reference(name));
        new Random(1).Shuffle(lines.AsSpan(1));
        string flags = $"--estimator {all} --jitter --bootstrap 20 --p 0.001 --over 50";
        Assert.Equal(
            Estimate(Repository.Reference(name), flags + " --threads 1"),
            Estimate(Here.Write("shuffled.csv", string.Join('\n', lines)), flags + " --threads 3")
        );
    }

    [Fact]
    public void TheRowBootstrapAgreesWithPlainResampling()
    {
        var rows = Table.Read(Repository.Reference("censored-light"));
        var random = new Random(1);
        double[] plain =
        [
            .. Enumerable
                .Range(0, 4000)
                .Select(_ => random.GetItems([.. rows], rows.Count))
                .Select(resample =>
                    Build.Estimate(
                        "hill-km",
                        RankedSample.Rank(
                            [.. resample.Select(row => row.Number("value"))],
                            [.. resample.Select(row => row["status"] == "1")]
                        ),
                        40
                    )
                ),
        ];
        var ours = Estimate(Repository.Reference("censored-light"), "--estimator hill-km --k 40 --bootstrap 4000").Single();
        Check.WithinError(1, ours.Number("se") / plain.StandardDeviation(), Math.Sqrt((plain.Kurtosis() + 2) / 2 / 4000));
        Check.WithinError(0.025, plain.Average(estimate => estimate < ours.Number("lower") ? 1 : 0), Math.Sqrt(2 * 0.025 / 4000));
        Check.WithinError(0.025, plain.Average(estimate => estimate > ours.Number("upper") ? 1 : 0), Math.Sqrt(2 * 0.025 / 4000));
        Assert.NotEqual(
            ours["se"],
            Estimate(Repository.Reference("censored-light"), "--estimator hill-km --k 40 --bootstrap 4000 --seed 2").Single()["se"]
        );
    }

    /// <summary>Here n/m is 150, so the bootstrap scales its error up from 50 blocks.</summary>
    [Fact]
    [Trait("Category", "Slow")]
    public void TheParametricBootstrapGivesTheEstimatorsSpread()
    {
        string file = Here.Write("data.csv", "value\n" + string.Join('\n', Build.Values("gp shape=0.4", 1500).Select(Numbers.Exact)));
        var ours = Estimate(file, "--estimator u-pickands --m 10 --bootstrap 2000").Single();
        double spread = Enumerable
            .Range(1, 2000)
            .Select(r => Build.Estimate("u-pickands", RankedSample.Rank(Build.Values($"gp shape={ours["estimate"]}", 1500, r)), 10))
            .StandardDeviation();
        Check.WithinError(1, ours.Number("se") / spread, Math.Sqrt(1.0 / 2000));
    }

    [Fact]
    public void TheTableTellsAPersonOfTheRowsTheCensoringAndTheWeights()
    {
        string file = Here.Write("data.csv", "x,s,p\n16,1,0.5\n8,0,0.25\nNA,1,1\n4,1,1\n2,,1\n1,1,1\n");
        Outcome outcome = Workspace
            .Tailsim("estimate", file, "--column", "x", "--status", "s", "--inclusion", "p", "--estimator", "hill-ht", "--k", "2")
            .Succeeded();
        Assert.StartsWith("6 rows read, 4 used; 1 censored (25.0%)", outcome.Output, StringComparison.Ordinal);

        // (2·log 4 + 4·log 2)/6, with a standard error of that times √20/6.
        Assert.Matches(@"hill-ht +2 +4 +6 +0\.9242 +-0\.426 to 2\.274", outcome.Output);
        Assert.Contains(
            "dropped 2 rows with an empty cell, NA, NaN or an error in a used column, the first on line 4",
            outcome.Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("censored-light", "--status status --estimator hill --k 20", "hill ignores the status")]
    [InlineData("survey", "--weight weight --estimator moment --k 20", "moment ignores the weights")]
    [InlineData("heavy", "--estimator hill-km --k 20", "every value counts as observed")]
    [InlineData("heavy", "--estimator hill --k 20 --p 0.1", "none of these estimators uses --p")]
    [InlineData("signed", "--estimator hill --k auto", "hill is undefined (threshold not positive)")]
    [InlineData("censored-tied", "--estimator u-pickands", "--jitter breaks ties")]
    [InlineData("censored-tied", "--estimator hill --k 50", "equal the next one")]
    public void WhatCouldMisleadIsWarnedOf(string name, string flags, string warning) =>
        Assert.Contains(
            warning,
            Workspace.Tailsim(["estimate", Repository.Reference(name), "--column", "value", .. flags.Split(' ')]).Succeeded().Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void ATopThatIsAllCensoredIsNotedAndWarnedOf()
    {
        string file = Here.Write("data.csv", "value,status\n9,0\n8,0\n5,1\n3,1\n1,1\n");
        Outcome outcome = Workspace
            .Tailsim(
                "estimate",
                file,
                "--column",
                "value",
                "--status",
                "status",
                "--estimator",
                "hill-efg",
                "--k",
                "2:3",
                "--format",
                "csv"
            )
            .Succeeded();
        Assert.Equal(
            [("", "top k all censored"), ("2.5", "")],
            Table.Parse(outcome.Output).Select(row => (row["estimate"].PadRight(3)[..3].Trim(), row["note"]))
        );
        Assert.Contains("the top 2 are all censored", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ValuesTiedWithTheThresholdDoNotNarrowTheLikelihoodsInterval()
    {
        string file = Here.Write(
            "data.csv",
            "value\n" + string.Join('\n', Build.Values("gp shape=0.5", 60).Concat(new double[440]).Select(Numbers.Exact))
        );
        Assert.Single(Estimate(file, "--estimator gp-ml --k 60,400").DistinctBy(row => (row["estimate"], row["se"])));
    }

    [Fact]
    public void ABootstrapThatTiesSpoilSaysSo()
    {
        int[] counts =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(i =>
                    i < 60 ? 4
                    : i < 150 ? 3
                    : i < 360 ? 2
                    : 1
                ),
        ];
        var rows = Estimate(Here.Write("data.csv", "value\n" + string.Join('\n', counts)), "--estimator pickands --k 230");
        Assert.Equal(
            ("0", "", "no interval: nearly all resamples give one value"),
            (rows[0]["estimate"], rows[0]["lower"], rows[0]["note"])
        );
        Assert.Contains(
            "% of resamples that give no estimate",
            Estimate(Repository.Reference("heavy"), "--estimator pickands --k 8")[0]["note"],
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void JitterIsSeededAndNearTheUnroundedEstimate()
    {
        double[] values = Build.Values("gp shape=0.3 scale=100", 2000);
        string file = Here.Write("data.csv", "value\n" + string.Join('\n', values.Select(value => Numbers.Exact(Math.Round(value)))));
        Dictionary<string, string> With(string flags) => Estimate(file, $"--estimator u-pickands --m 20{flags}").Single();
        Assert.Equal("tied values", With("")["note"]);
        Assert.Equal(With(" --jitter"), With(" --jitter 1"));
        Assert.NotEqual(With(" --jitter")["estimate"], With(" --jitter --seed 2")["estimate"]);
        Check.Close(
            Build.Estimate("u-pickands", RankedSample.Rank(values), 20),
            With(" --jitter").Number("estimate"),
            With(" --jitter").Number("se") / 4
        );
    }

    [Fact]
    public void AutoGivesTheEstimateOfTheIndexThatItNamesWithOrWithoutAPlot()
    {
        string file = Repository.Reference("heavy");
        var auto = Estimate(file, "--estimator pickands u-pickands");
        Assert.Equal(["estimator", "k", "m", "estimate", "se", "lower", "upper", "note", "threshold"], auto[0].Keys.Take(9));
        Assert.Equal(auto, Estimate(file, $"--estimator pickands u-pickands --k {auto[0]["k"]} --m {auto[1]["m"]}"));
        Assert.Equal(auto, Estimate(file, "--estimator pickands u-pickands --plot", Here["paths.svg"]));
        Assert.Contains("<svg", File.ReadAllText(Here["paths.svg"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--estimator hil", "did you mean 'hill'?")]
    [InlineData("--estimator hill-ht-population", "simulations only")]
    [InlineData("--estimator quantile-efg", "needs --p")]
    [InlineData("--estimator quantile-efg --p 0,01", "decimal point")]
    [InlineData("--estimator hill --k 10:500", "from 1 to 119")]
    [InlineData("--estimator hill --k 20:10", "--k: the range starts above its end")]
    [InlineData("--estimator hill --event D", "add --status")]
    [InlineData("--estimator hill --status a --censored b", "give only one")]
    [InlineData("--estimator hill --status value", "two purposes")]
    [InlineData("--estimator hill --plot a.gif", ".png, .svg or .pdf")]
    [InlineData("--estimator hill --format json", "table or csv")]
    public void AMistakenFlagIsRefusedWithItsFix(string flags, string fix) =>
        Workspace.Tailsim(["estimate", Repository.Reference("heavy"), "--column", "value", .. flags.Split(' ')]).Refused(fix);

    private static List<Dictionary<string, string>> Estimate(string file, string flags, params string[] more)
    {
        IEnumerable<string> columns = File.ReadLines(file)
            .First()
            .Split(',')
            .SelectMany(column => new[] { column == "value" ? "--column" : $"--{column}", column });
        return Table.Parse(
            Workspace.Tailsim(["estimate", file, .. columns, "--format", "csv", .. flags.Split(' '), .. more]).Succeeded().Output
        );
    }
}
