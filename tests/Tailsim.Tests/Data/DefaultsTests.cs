namespace Tailsim.Tests;

/// <summary>What estimate gives by default, and what it says when its rows contradict each other or the data.</summary>
public class DefaultsTests
{
    private const string FollowUp = "--column years --status died --p 0.01 --bootstrap 20";

    [Theory]
    [InlineData("t4-500.txt", 0.0002, 0.25, 10.9)]
    [InlineData("rounded-gusts.csv", 0.0001, 0, 24.4)]
    public void TheLikelihoodsIntervalsHoldTheTruths(string file, double p, double gamma, double quantile)
    {
        var rows = Reading.EstimateFile(file, $"--p {p}").DoesNotSay("warning").DoesNotSay("looks short").Rows();

        AssertHolds(gamma, rows.Single(row => row["estimator"] == "gp-ml"));
        AssertHolds(quantile, rows.Single(row => row["estimator"] == "quantile-gp-ml"));
    }

    [Fact]
    public void EverythingReadOffOneFitHasOneThresholdAndAProfileInterval()
    {
        const string Fit = "gp-ml scale-gp-ml quantile-gp-ml shortfall-gp-ml probability-gp-ml";
        var rows = Reading.EstimateFile("es-below-var.csv", $"--estimator {Fit} --p 0.001 0.002 --over 1e4").DoesNotSay("warning").Rows();

        Assert.Equal([("73", "profile")], rows.Select(row => (row["k"], row["interval"])).Distinct());
        Check.Close(393769, rows[4].Number("estimate"), 1e-5);
    }

    /// <summary>The numbers are those of a release.</summary>
    [Fact]
    public void AutoAndTheFormulaKeepTheirNumbers()
    {
        const string Flags = "--estimator quantile-gp-ml gev-ml --p 0.0002 --k auto --set interval=formula";
        var rows = Reading.EstimateFile("t4-500.txt", Flags).DoesNotSay("none of these").Rows();

        Assert.Equal(("375", "3"), (rows[0]["k"], rows[1]["m"]));
        Check.Close(4.494319408812386, rows[0].Number("lower"), 1e-9);
    }

    /// <summary>The rows and the number are those of a release.</summary>
    [Fact]
    public void AFirstLookUnderAutoKeepsItsRows()
    {
        var rows = Reading.EstimateFile("rounded-gusts.csv", "--p 0.0001 --k auto --set interval=formula").Rows();

        Assert.Equal(["gp-ml", "gp-pwm", "moment", "quantile-gp-ml", "quantile-moment"], rows.Select(row => row["estimator"]));
        Check.Close(34.63304870116259, rows[4].Number("upper"), 1e-9);
    }

    [Fact]
    public void TheFormulaGoesToTheEstimatorsThatHaveOne()
    {
        const string Flags = "--estimator quantile-weissman quantile-gp-ml --p 0.001 --set interval=formula";
        var rows = Reading.EstimateFile("t4-500.txt", Flags).Rows();

        Assert.Equal(["percentile", "formula"], rows.Select(row => row["interval"]));
    }

    [Theory]
    [InlineData("es-below-var.csv", "--estimator quantile-gp-ml shortfall-gp-ml --p 0.001 --k auto", "= 19424 is below", "--k cautious")]
    [InlineData("levels-cross.csv", "--estimator quantile-gp-ml --p 0.002 0.001 --k auto", "= 451.4 is below", "--k cautious")]
    [InlineData("t4-500.txt", "--estimator hill gp-ml --k auto", "do not overlap", "--k cautious")]
    [InlineData("t4-500.txt", "--estimator quantile-gp-ml --p 0.0002 --k 375", "the largest is 5.409", "a smaller --k")]
    [InlineData("t4-500.txt", "--estimator probability-gp-pwm --over 5 --k 450", "3 of the 500 values are over 5", "--plot")]
    [InlineData("t4-500.txt", "--estimator endpoint-gp-pwm --k 450", "is below the largest value", "--plot")]
    [InlineData("t4-500.txt", "--estimator quantile-weissman --p 0.01 --k 230", "0 of the 500 values are over", "--plot")]
    [InlineData("t4-500.txt", "--estimator quantile-gp-ml --p 0.3", "lies below the threshold", "--k or --threshold")]
    [InlineData("t4-500.txt", "--estimator probability-gp-ml --over 1", "outside the fit's range", "lower --threshold")]
    [InlineData("annual-maxima.csv", "--column level --estimator gev-ml", "blocks of 7 rows", "add --m 1")]
    [InlineData("peaks.csv", "", "hill-corrected failed", "failed: it is for γ > 0")]
    [InlineData("clustered-flow.csv", "--estimator quantile-gp-ml --k 100 --p 0.0001", "come in about 21 clusters", "--decluster")]
    [InlineData("staggered-follow-up.csv", FollowUp, "Kaplan–Meier survival is still 0.61", "--estimator gp-ml-censored")]
    [InlineData("staggered-follow-up.csv", FollowUp + " --estimator quantile-efg", "follow-up ends", "wrong when follow-up ends")]
    public void AWarningSaysWhatIsWrongAndWhatToTry(string file, string flags, string what, string fix) =>
        Reading.EstimateFile(file, flags).Says(what, fix);

    [Fact]
    public void ByDefaultRarerLevelsAreHigher()
    {
        var rows = Reading.EstimateFile("levels-cross.csv", "--estimator quantile-gp-ml --p 0.002 0.001").DoesNotSay("warning").Rows();
        Assert.True(rows[0].Number("estimate") < rows[1].Number("estimate"));
    }

    [Fact]
    public void AfterAShortFollowUpTheFirstLookTakesTheEstimatorsThatSuit()
    {
        var rows = Reading.EstimateFile("staggered-follow-up.csv", FollowUp).DoesNotSay("only, and this tail").DoesNotSay("-efg").Rows();

        AssertHolds(0, rows.Single(row => row["estimator"] == "gp-ml-censored"));
        Assert.All(rows.Where(row => row["target"] == "quantile"), row => AssertHolds(138, row));
    }

    [Fact]
    public void IndependentRowsAndFullFollowUpAreNotWarnedOf() =>
        Assert.All(
            Enumerable.Range(1, 40),
            seed =>
            {
                var random = new Random(seed);
                double Exponential() => -Math.Log(1 - random.NextDouble());
                IEnumerable<string> rows = Enumerable
                    .Range(0, 500)
                    .Select(_ => (Life: Exponential(), End: Exponential()))
                    .Select(row => $"{Math.Min(row.Life, row.End)},{(row.Life < row.End ? 1 : 0)}");
                Reading
                    .EstimateText("x,s\n" + string.Join('\n', rows), "--column x --status s --estimator gp-ml-censored")
                    .DoesNotSay("follow-up")
                    .DoesNotSay("cluster");
            }
        );

    private static void AssertHolds(double truth, Dictionary<string, string> row) =>
        Assert.InRange(truth, row.Number("lower"), row.Number("upper"));
}
