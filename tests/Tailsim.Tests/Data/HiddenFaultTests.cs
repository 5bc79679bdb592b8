using System.Text;

namespace Tailsim.Tests;

/// <summary>Faults that leave a file looking regular: cells out of line, stray quotes, totals, fill values and several limits.</summary>
public class HiddenFaultTests
{
    private const string Hill = "--estimator hill --k 1";
    private const string Limited = "--column x --censored c";

    [Theory]
    [InlineData("site      x  flag\nAvon    9.0  A\nMill 9  5.5\nAvon    2.0  A\n", ":3: '9' would be read as column 2 ('x')")]
    [InlineData("site      x  flag\nMill 9  5.5\nMill 7  9.0\nAvon    2.0  A\n", ":2: '9' would be read")]
    [InlineData("site      x  flag\nMill 9  5.5\nMill 7  9.0\nMill 3  2.0\n", "does not line up with 'x' on line 1")]
    [InlineData("site      x  flag\nAvon    9.0  A\nMill 9       B\nAvon    2.0  A\n", "does not line up with '9.0' on line 2")]
    [InlineData("site,x\nAvon,9\n\",5\n\",4\nBow,2\n", ":3: a quote opens here and closes on line 4")]
    [InlineData("site,x\nAvon,9\nBow,2\n\",5\n\",NA\n", ":4: a quote opens here")]
    [InlineData("x;site\n9;Avon\n5,5;\"\n4;\"\n2;Bow\n", ":3: a quote opens here")]
    [InlineData("site,x\n\"Big,9\nn,5\npipe 5\",4\nn,2\nn,1\n", ":2: a quote opens here and closes on line 4")]
    [InlineData("id,x,note\n1,900.5,\n2,1,200.5,\n3,200.5,\n", ":3: this row has 4 cells")]
    [InlineData("name,y,x,note\na,5,9,\nSmith, J,5,7,\nb,5,2,\n", ":3: this row has 5 cells")]
    [InlineData("id         x  note\n 1    900.50  A\n 2  1 200.50\n 3    200.50  A\n", ":3: '1' would be read")]
    [InlineData("id,x\n1,9\n2,>5000\n3,2\n", "--censored")]
    [InlineData("id,x\n1,9\n2,12+\n3,2\n", "--censored")]
    [InlineData("id,x\n1,9\n2,<0.5\n3,2\n", "write the bound")]
    public void ItIsRefusedAndNoRowIsAdvisedAway(string text, string cause)
    {
        Outcome outcome = Reading.EstimateText(text, $"--column x {Hill}");
        outcome.Refused(cause);
        Assert.DoesNotContain("--missing", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void BlankCellsInDifferentColumnsAreRefusedHoweverFarDown()
    {
        string rows = string.Concat(Enumerable.Range(1, 1200).Select(i => $"{i,4}   1.5  {i + 100,4}.5\n"));
        string text = $"  id  rain    flow  note\n{rows}1201         602.5     7\n";
        Reading.EstimateText(text, $"--column 3 {Hill}").Refused(":1202: '7' would be read as column 3");
        Reading.EstimateText(text, $"--column flow {Hill}").Refused("write NA in each blank cell");
    }

    [Theory]
    [InlineData("note,x\n\"two\nlines\",9\n\"High St,\nLeeds\",5.5\n\"a, b\nc, d\",2\n")]
    [InlineData("x,note\n9,\"paid on\n12 May\"\n5.5,\"a\n\n7\"\n2,\n")]
    [InlineData("site x\nAvon 9\n\"    5.5\n\"    2\n")]
    [InlineData("site  x  flag\nAvon  9  A\nAberystwyth  5.5  B\nAvon  2  A\n")]
    [InlineData("site      x flag\nAvon    9.0 A\nAberystwyth-Bridge   5.5 B\nBow     2.0 A\n")]
    [InlineData("year        x     y\n1950      9.0     1\n1951      5.5     1\n1952 2 1\n")]
    [InlineData("id,x\n1,9\n2,5.5,,\n3,2,\n")]
    [InlineData("id,x,note\n1,9,,\n2,5.5,late,\n3,2,,\n")]
    public void WhatOnlyLooksLikeItIsRead(string text) =>
        Assert.Equal([9, 5.5, 2], Reading.Of(Encoding.UTF8.GetBytes(text), new() { Column = "x" }).Values);

    [Fact]
    public void ARowThatIsShortOfCellsIsWarnedOf()
    {
        Reading.EstimateText("id,x,y\n1,9,7\n2,7\n3,2,7\n", $"--column x {Hill}").Says("line 3: fewer cells than the other rows");
        Reading.EstimateText("id,x,y\n1,9,7\n2,7,\n3,2,7\n", $"--column x {Hill}").DoesNotSay("warning");
        Reading.EstimateText("id,x,note\n1,9\n2,7,late\n3,2\n", $"--column x {Hill}").DoesNotSay("warning");
    }

    [Fact]
    public void AnUnmarkedTotalIsWarnedOf()
    {
        double[] values = [.. Build.Values("pareto alpha=2", 100).Select(x => Math.Round(100 * x, 2))];
        double total = values.Sum();
        Reading.EstimateText(Reading.Column([.. values, total]), Hill).Says(":102: ", "sum of the values above", "--rows 100");
        Reading.EstimateText(Reading.Column([.. values, Math.Round(total)]), Hill).Says("--rows 100");
        Reading.EstimateText(Reading.Column([.. values, total, .. values]), Hill).Says("--rows 100");
        Reading.EstimateText(Reading.Column([.. values[..9], total, .. values[9..]]), Hill).Says(":11: ", "sum of the values around");
        Reading.EstimateText(Reading.Column([total, .. values]), Hill).Says(":2: ", "sum of the values below");
        Reading.EstimateText(Reading.Column([.. values, total]), $"{Hill} --rows 100").DoesNotSay("sum of");
    }

    [Theory]
    [InlineData(9.96921e36, "")]
    [InlineData(1e20, "")]
    [InlineData(1e30, "")]
    [InlineData(3.4e38, "")]
    [InlineData(123456789, "")]
    [InlineData(32767, "")]
    [InlineData(-3.4e38, "")]
    [InlineData(-9999, "--lower-tail")]
    [InlineData(-1e30, "--lower-tail")]
    [InlineData(1e20, "--lower-tail")]
    public void ALoneFillValueIsNamed(double fill, string flags)
    {
        string text = Reading.Column([.. Build.Values("pareto alpha=2", 200), fill]);
        Reading.EstimateText(text, $"{Hill} {flags}").Says("occurs once", $"add --missing {Numbers.Exact(fill)}");
        Reading.EstimateText(text, $"{Hill} {flags} --missing {Numbers.Exact(fill)}").Says("n = 200").DoesNotSay("occurs");
    }

    [Theory]
    [InlineData("pareto alpha=0.2", 1)]
    [InlineData("pareto alpha=1", 1e22)]
    [InlineData("gp shape=0", 1)]
    [Trait("Category", "Slow")]
    public void AVeryHeavyTailOrALargeUnitIsNoFillValueAndNoTotal(string family, double unit) =>
        Assert.All(
            Enumerable.Range(1, 20),
            seed =>
                Reading
                    .EstimateText(Reading.Column(Build.Values(family, 200, seed).Select(x => unit * x)), Hill)
                    .DoesNotSay("occurs")
                    .DoesNotSay("sum of")
        );

    [Fact]
    public void SeveralLimitsAreAFixedLimitThoughFewReachTheHighest()
    {
        string text = UnderLimits(200, 300, 700);
        Reading.EstimateText(text, Limited).Says("censored at a fixed limit", "hill-efg,").DoesNotSay("moment-efg");
        Reading.EstimateText(text, $"{Limited} --estimator hill-km --k 150").Says("hill-km is wrong at every k");
        Reading.EstimateText(text, $"{Limited} --estimator hill-efg --k 150").DoesNotSay("warning");
    }

    [Fact]
    public void LimitsUnderAnObservedMaximumGetAMilderWarning() =>
        Reading
            .EstimateText(UnderLimits(200, 300, 1e9), $"{Limited} --estimator moment-efg --k 150")
            .Says("of the top 150 are censored at a few fixed limits")
            .DoesNotSay("wrong at every k");

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(1000)]
    [Trait("Category", "Slow")]
    public void RandomCensoringOfRoundedValuesIsNoLimit(double stepsInUnit) =>
        Assert.All(
            Enumerable.Range(1, 20),
            seed =>
            {
                var random = new Random(seed);
                IEnumerable<string> rows = Build
                    .Values("pareto alpha=2", 500, seed)
                    .Select(x => $"{Numbers.Exact(Math.Round(stepsInUnit * x))},{random.Next(2)}");
                string text = "x,c\n" + string.Join('\n', rows);
                Reading.EstimateText(text, $"{Limited} --estimator moment-efg --k 150").DoesNotSay("fixed limit");
            }
        );

    [Fact]
    public void ASkewedIntervalIsNotCalledGaussian()
    {
        Outcome Estimate(params string[] flags) => Workspace.Tailsim(["estimate", Reading.File("pareto.csv"), "--k", "50", .. flags]);
        Estimate("--estimator", "quantile-gp-ml", "--p", "0.001", "--set", "interval=formula").Says("delta method").DoesNotSay("Gaussian");
        Estimate("--estimator", "hill").Says("Gaussian");
    }

    /// <summary>The 500 quantiles of a Pareto distribution from 100, with γ = ½, under each limit in turn.</summary>
    private static string UnderLimits(params double[] limits)
    {
        string Row(int i)
        {
            double loss = 100 * Math.Sqrt(501.0 / i);
            double limit = limits[i % limits.Length];
            return $"{Numbers.Exact(Math.Min(loss, limit))},{(loss > limit ? 1 : 0)}";
        }

        return "x,c\n" + string.Join('\n', Enumerable.Range(1, 500).Select(Row));
    }
}
