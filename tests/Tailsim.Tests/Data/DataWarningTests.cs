namespace Tailsim.Tests;

/// <summary>Data that would mislead get a warning or no estimate, and clean data get neither.</summary>
public class DataWarningTests
{
    private const string Capped = "--column loss --censored capped";

    [Theory]
    [InlineData("sentinel.csv", "--column height --estimator hill --k 20", "the maximum, 999, occurs 3 times", "add --missing 999")]
    [InlineData("capped.csv", Capped + " --estimator hill-km --k 150", "hill-km is wrong at every k", "hill-efg")]
    [InlineData("capped.csv", Capped + " --estimator moment-efg --k 150", "moment-efg is wrong at every k", "fixed limit")]
    [InlineData("capped.csv", "--column loss --estimator hill", "hill,,,,,,,tied values", "occurs 41 times")]
    [InlineData("capped.csv", "--column loss --estimator hill --k 100", "occurs 41 times", "--censored")]
    [InlineData("end-of-study.csv", "--column years --status died --estimator moment-efg", "wrong at every k", "weibull-censored")]
    [InlineData("gp-boundary.csv", "--estimator gp-ml --k 40", "gp-ml,40,,-1,", "the bound of the search")]
    [InlineData("gp-boundary.csv", "--estimator hill --k 20", "hill is for γ > 0 only", "looks short")]
    [InlineData("pareto.csv", "--estimator moment-type1 --k 50", "moment-type1 is for γ < 0 only", "looks heavy")]
    [InlineData("pareto.csv", "--estimator hill --threshold 5 25", "no value exceeds the threshold 25", "the largest is 20")]
    [InlineData("losses-negative.csv", "--estimator hill --k 20", "threshold not positive", "add --lower-tail")]
    public void AFileIsWarnedOf(string name, string flags, string what, string more) => Reading.EstimateFile(name, flags).Says(what, more);

    [Fact]
    public void AutoPassesOverACensoredLimit()
    {
        var rows = Reading.EstimateFile("capped.csv", Capped + " --estimator hill-km moment-efg hill-efg").Rows();
        Assert.All(rows, row => Assert.True(row.Number("k") >= 41 + 10));
        Outcome atK = Reading.EstimateFile("capped.csv", Capped + " --estimator hill-efg --k 150").DoesNotSay("warning");
        Check.Close(0.5008, atK.Rows()[0].Number("estimate"), 5e-5);
    }

    [Fact]
    public void AutoTakesEnoughEventsAtTheEndOfAStudy()
    {
        int k = (int)Reading.EstimateFile("end-of-study.csv", "--column years --status died --estimator moment-efg").Rows()[0].Number("k");
        var top = Table.Read(Reading.File("end-of-study.csv")).OrderByDescending(row => row.Number("years")).Take(k);
        Assert.True(top.Count(row => row["died"] == "1") >= 10);
    }

    [Fact]
    public void AutoStaysAmongThePositiveValues()
    {
        Assert.InRange(Reading.EstimateFile("mostly-zero.csv", "--estimator gp-ml").Rows()[0].Number("k"), 5, 40);
        Check.Close(0.426, Reading.EstimateFile("mostly-zero.csv", "--estimator gp-ml --k 30").Rows()[0].Number("estimate"), 5e-4);
    }

    [Fact]
    public void ConstantDataGiveNoEstimate() =>
        Reading
            .EstimateText(Reading.Column(Enumerable.Repeat(7.0, 50)), "--estimator hill")
            .Says("hill,,,,,,,tied values", "occurs 50 times");

    [Theory]
    [InlineData("")]
    [InlineData("--k 100")]
    public void FourDistinctValuesAreTooCoarse(string flags) =>
        Reading
            .EstimateText(
                Reading.Column(Build.Values("pareto alpha=2", 400).Select(x => Math.Min(4, Math.Floor(x)))),
                $"--estimator hill {flags}"
            )
            .Says("too coarse", "only 4 distinct");

    [Theory]
    [InlineData("32767 32767", "", "add --missing 32767")]
    [InlineData("9999", "", "add --missing 9999")]
    [InlineData("-999 -999", "", "add --missing -999")]
    [InlineData("-32768 -32768", "--lower-tail", "the minimum, -32768, occurs 2 times")]
    public void ACodeAmongTheValuesIsNamed(string codes, string flags, string warning) =>
        Reading
            .EstimateText(
                $"{Reading.Column(Build.Values("gp shape=0.2", 200))}\n{codes.Replace(' ', '\n')}",
                $"--estimator gp-ml --k 50 {flags}"
            )
            .Says(warning);

    /// <summary>The warning about γ rests on a 95% interval, so it may fire on a sample in forty. The others never do.</summary>
    [Theory]
    [InlineData("pareto alpha=2", "hill moment gp-ml")]
    [InlineData("frechet alpha=1", "hill")]
    [InlineData("gp shape=-0.3 location=1", "moment-type1")]
    [InlineData("weibull shape=0.5", "weibull-ratio")]
    [InlineData("weibull shape=3", "weibull-ratio")]
    [Trait("Category", "Slow")]
    public void CleanDataAreNotWarnedOf(string family, string estimators) =>
        Assert.All(
            Enumerable.Range(1, 20),
            seed =>
                Reading
                    .EstimateText(Reading.Column(Build.Values(family, 500, seed)), $"--estimator {estimators} --bootstrap 0")
                    .DoesNotSay("warning")
        );

    [Fact]
    public void RoundingAndRandomCensoringAreNotTakenForCodesOrLimits() =>
        Assert.All(
            Enumerable.Range(1, 20),
            seed =>
            {
                string rounded = Reading.Column(Build.Values("gp shape=-0.2 scale=10", 500, seed).Select(value => Math.Round(value)));
                Reading.EstimateText(rounded, "--estimator gp-ml --k 150").DoesNotSay("occurs").DoesNotSay("coarse");
                var random = new Random(seed);
                IEnumerable<string> rows = Build
                    .Values("pareto alpha=2", 500, seed)
                    .Select(x => $"{Numbers.Exact(x)},{(random.Next(4) > 0 ? 1 : 0)}");
                Reading.EstimateText("x,s\n" + string.Join('\n', rows), "--column x --status s --estimator moment-efg").DoesNotSay("limit");
            }
        );
}
