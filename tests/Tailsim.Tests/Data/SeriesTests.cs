using System.Diagnostics;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

/// <summary>Blocks, clusters and return periods, and the plots of a fit.</summary>
public class SeriesTests : WorkspaceTest
{
    private static readonly double[] Flow = [.. Table.Read(Reading.File("clustered-flow.csv")).Select(row => row.Number("flow"))];

    /// <summary>The reference values are those of fgev in evd.</summary>
    [Fact]
    public void MaximaAreFittedAsTheyAre()
    {
        const string Flags = "--column level --estimator gev-ml quantile-gev-ml --m 1";
        var rows = Reading.EstimateFile("annual-maxima.csv", $"{Flags} --p 0.01 --return-period 100").DoesNotSay("warning").Rows();

        Assert.Equal(-0.0767, rows[0].Number("estimate"), 5e-5);
        Assert.Equal(3.832, rows[1].Number("estimate"), 5e-4);
        Assert.Equal(("", "100"), (rows[1]["return_period"], rows[2]["return_period"]));
        Assert.Equal(Results(rows[1]), Results(rows[2]));
    }

    [Fact]
    public void AScenarioTakesMaximaToo()
    {
        const string Gev = "replicates: 200, n: 200, population: {family: gev, shape: 0.1}, m: 1";
        var row = Here.Summary($"{{{Gev}, estimators: gev-ml}}").Single();

        Assert.Equal(0.1, row.Number("mean"), 0.02);
        Here.Run($"{{{Gev}, estimators: u-pickands}}").Refused("study.yaml:1:", "u-pickands needs m of at least 3");
    }

    [Fact]
    public void BlocksStayInPlaceWhereRowsAreMissing()
    {
        const string Fit = "--estimator gev-ml quantile-gev-ml";
        IEnumerable<double> maxima = Table
            .Read(Reading.File("gappy-blocks.csv"))
            .Chunk(30)
            .Select(block => block.Where(row => row["rain"] is not ("" or "NA")).Max(row => row.Number("rain")));
        Outcome gappy = Reading.EstimateFile("gappy-blocks.csv", $"--column rain {Fit} --m 30 --p 0.001");

        gappy.Says("rows are missing in 10 of the 20 blocks", "p is for one row", "--return-period 1000");
        Assert.Equal(-0.211, gappy.Rows()[0].Number("estimate"), 1e-3);
        AssertSame(Reading.EstimateText(Reading.Column(maxima), $"{Fit} --m 1 --p {1 - Math.Pow(0.999, 30)}"), gappy);
    }

    [Fact]
    public void AReturnPeriodCountsBlocksOrYears()
    {
        Outcome inBlocks = OfFlow("--estimator quantile-gev-ml --m 30 --return-period 50").DoesNotSay("warning");
        Outcome inYears = OfFlow("--estimator quantile-gp-ml shortfall-gp-ml --k 100 --return-period 50 --per-year 30");

        Check.Close(1 - Math.Pow(0.98, 1.0 / 30), inBlocks.Rows()[0].Number("p"), 1e-12);
        AssertSame(OfFlow($"--estimator quantile-gev-ml --m 30 --p {inBlocks.Rows()[0]["p"]}"), inBlocks);
        AssertSame(OfFlow("--estimator quantile-gp-ml shortfall-gp-ml --k 100 --p 1/1500"), inYears);
    }

    [Fact]
    public void TheDatesOfAYearFormABlockInAnyOrder()
    {
        var days = Flow.Select((value, i) => (Date: new DateOnly(2000, 1, 1).AddDays(7 * i), Value: value)).ToArray();
        new Random(1).Shuffle(days);
        string text = "date,x\n" + string.Join('\n', days.Select(day => $"{day.Date:O},{day.Value}"));
        IEnumerable<double> maxima = days.GroupBy(day => day.Date.Year, day => day.Value).Select(year => year.Max());

        Outcome byYear = Reading.EstimateText(text, "--column x --block date --return-period 20").Says("29 blocks", "(2028) has 39 values");
        AssertSame(Reading.EstimateText(Reading.Column(maxima), "--m 1 --return-period 20"), byYear);
    }

    /// <summary>A series with every value but the peaks set to 0 has the same clusters, each of one value.</summary>
    [Theory]
    [InlineData(1, "--threshold 85")]
    [InlineData(20, "--threshold 85")]
    [InlineData(3, "--k 200")]
    [InlineData(3, "")]
    public void ADeclusteredFitIsTheFitOfThePeaks(int run, string grid)
    {
        const string Fit = "--estimator gp-ml quantile-gp-ml hill --return-period 100 --per-year 12";
        Outcome declustered = OfFlow($"{Fit} {grid} --decluster {run}").DoesNotSay("come in about");
        Assert.All(
            declustered.Rows(),
            row =>
            {
                List<double> peaks = Peaks(row.Number("threshold"), run);
                string alone = Reading.Column(peaks.Concat(new double[Flow.Length - peaks.Count]));
                var plain = Reading.EstimateText(alone, $"{Fit} --threshold {row["threshold"]}").Rows();
                Assert.Equal(peaks.Count, row.Number("k"));
                Assert.All(
                    Results(plain.Single(other => other["estimator"] == row["estimator"])).Zip(Results(row)),
                    pair => Check.Close(pair.First, pair.Second, 1e-7)
                );
            }
        );
    }

    [Fact]
    public void MissingRowsSeparateClusters()
    {
        const string Text = "t,x\n1,1\n2,9\n3,NA\n4,NA\n5,8\n6,1\n7,7\n8,2";
        string Clusters(int run) =>
            Reading.EstimateText(Text, $"--column x --estimator hill --threshold 5 --decluster {run}").Rows()[0]["k"];

        Assert.Equal(("3", "2", "1"), (Clusters(1), Clusters(2), Clusters(3)));
    }

    [EvdFact]
    public void DeclusteredFitsAgreeWithEvd()
    {
        string file = Here.Write("flow.txt", string.Join('\n', Flow));
        double[] expected = Array.ConvertAll(
            R(
                "x <- scan(commandArgs(TRUE), quiet = TRUE); "
                    + "fit <- function(...) fitted(fpot(x, 82, cmax = TRUE, r = 4, std.err = FALSE, control = list(reltol = 1e-14), ...)); "
                    + "cat(fit(), fit(npp = 12, mper = 50)[1])",
                file
            ).Split(' '),
            text => Numbers.FromExact(text)
        );

        const string Fit = "--estimator scale-gp-ml gp-ml quantile-gp-ml";
        var rows = OfFlow($"{Fit} --threshold 82 --decluster 4 --per-year 12 --return-period 50").Rows();
        Assert.All(expected.Zip(rows), pair => Check.Close(pair.First, pair.Second.Number("estimate"), 1e-3));
        Assert.Equal(3, expected.Length);
    }

    /// <summary>Coles (2001), section 3.4.1.</summary>
    [EvdFact]
    public void PortPiriesLevelComesFromOneCommand()
    {
        var level = Reading.EstimateText(R("write(portpirie, '', 1)"), "--m 1 --return-period 100").DoesNotSay("warning").Rows()[^1];
        Assert.Equal([4.69, 4.49, 5.26], Results(level).Select(value => Math.Round(value, 2)));
    }

    [Theory]
    [InlineData("--estimator quantile-gev-ml --return-period 100", "add --m 1 if the values are maxima")]
    [InlineData("--estimator quantile-gev-ml --m auto --return-period 100", "counts it in blocks")]
    [InlineData("--estimator quantile-gp-ml --return-period 100", "add --per-year N")]
    [InlineData("--m 1 --return-period 1", "--return-period: T must be longer than one block")]
    [InlineData("--estimator hill --m 1", "hill needs m of at least 3")]
    [InlineData("--block year --m 10", "give only one")]
    public void AMistakeIsRefusedWithItsFix(string flags, string fix) =>
        Reading.EstimateFile("annual-maxima.csv", $"--column level {flags}").Refused(fix);

    [Theory]
    [InlineData("--estimator hill --k 5 --return-period 100", "uses --return-period")]
    [InlineData("--estimator hill --k 5 --per-year 12", "uses --per-year")]
    [InlineData("--estimator hill --k 5 --block year", "uses --block")]
    [InlineData("--m 1 --decluster 2", "uses --decluster")]
    public void AFlagThatNothingUsesIsWarnedOf(string flags, string warning) =>
        Reading.EstimateFile("annual-maxima.csv", $"--column level {flags}").Says(warning);

    [Fact]
    public void ThePlotsOfAFitShowItsQuantilesAndTheData()
    {
        RankedData data = RankedData.OfCopies(Flow, null, null);
        var analysis = new DataAnalysis(data, new AnalysisOptions { RowsPerYear = 12 }, _ => { });
        DataMethod[] methods = [At50("gp-ml"), At50("scale-gp-ml"), At50("hill")];
        static DataMethod At50(string name) => new(Build.Method(name) with { Points = [new GridPoint(50, null)] });

        EstimatorAnalysis[] results = analysis.Analyse(methods);
        FitPlot plot = Assert.Single(analysis.FitPlots(results));

        (double gamma, double scale) = (results[0].Reported[0].Estimate, results[1].Reported[0].Estimate);
        double Level(double years) => results[0].Reported[0].Threshold + scale * (Math.Pow(years * 12 * 50 / 1500, gamma) - 1) / gamma;
        Assert.Equal(Flow.Order().TakeLast(50), plot.Points.Select(point => point.Value));
        Assert.All(plot.Points.Index(), point => Check.Close(1501.0 / (50 - point.Index) / 12, point.Item.Period, 1e-9));
        Assert.All(plot.Points, point => Check.Close(Level(point.Period), point.Model, 1e-9));
        Assert.All(plot.Levels, point => Check.Close(Level(point.Period), point.Level.Estimate, 1e-9));
        Assert.All(plot.Levels, point => Assert.InRange(point.Level.Estimate, point.Level.Lower, point.Level.Upper));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void TheThreeJobsOfTheDocsRun()
    {
        Here.Write("maxima.csv", File.ReadAllText(Reading.File("annual-maxima.csv")));
        Here.Write("claims.csv", File.ReadAllText(Reading.File("capped.csv")));
        string Day(int i) => $"{new DateOnly(2001, 1, 1).AddDays(i):O},{Flow[i % Flow.Length] + i / 1e3}";
        Here.Write("daily.csv", "date,rain\n" + string.Join('\n', Enumerable.Range(0, 3652).Select(Day)));
        string[] lines = File.ReadAllLines(Repository.PathTo("docs/own-data.md"));
        string[] commands = Array.FindAll(lines, line => line.StartsWith("tailsim ", StringComparison.Ordinal));

        Assert.Equal(4, commands.Length);
        Assert.All(
            commands,
            command => Workspace.Tailsim([.. command.Split(' ').Skip(1).Select(InFolder)]).Says("quantile-g", "profile likelihood")
        );
        Assert.True(File.Exists(Here["fit.png"]) && File.Exists(Here["peaks.png"]));

        string InFolder(string word) => Path.GetExtension(word) is ".csv" or ".png" ? Here[word] : word;
    }

    private static List<double> Peaks(double threshold, int run)
    {
        List<double> peaks = [];
        for (int i = 0; i < Flow.Length; i++)
        {
            if (Flow[i] > threshold && Flow[Math.Max(0, i - run)..i].Any(value => value > threshold))
            {
                peaks[^1] = Math.Max(peaks[^1], Flow[i]);
            }
            else if (Flow[i] > threshold)
            {
                peaks.Add(Flow[i]);
            }
        }

        return peaks;
    }

    private static Outcome OfFlow(string flags) => Reading.EstimateFile("clustered-flow.csv", flags);

    private static double[] Results(Dictionary<string, string> row) => [row.Number("estimate"), row.Number("lower"), row.Number("upper")];

    private static void AssertSame(Outcome expected, Outcome actual)
    {
        Assert.Equal(expected.Rows().Count, actual.Rows().Count);
        Assert.All(
            expected.Rows().SelectMany(Results).Zip(actual.Rows().SelectMany(Results)),
            pair => Check.Close(pair.First, pair.Second, 1e-6)
        );
    }

    private static string R(string code, params string[] arguments) =>
        Workspace.Await(new ProcessStartInfo(Language.R.Locate(), ["-e", $"library(evd); {code}", .. arguments])).Succeeded().Output;
}
