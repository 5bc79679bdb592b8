using Microsoft.Data.Analysis;

namespace Tailsim.Tests;

/// <summary>The public call that applies an estimator to an array.</summary>
public class TailTests
{
    private readonly double[] amounts = Build.Values("frechet alpha=2", 400);
    private readonly bool[] closed = [.. Enumerable.Range(0, 400).Select(i => i % 5 != 0)];
    private readonly double[] weights = [.. Enumerable.Range(0, 400).Select(i => 1.0 + i % 3)];

    public TailTests() => new Random(1).Shuffle(amounts);

    [Fact]
    public void TheDocumentedExampleGivesWhatTheCommandGives()
    {
        var options = new EstimateOptions { Observed = closed, K = "n/20:n/10:5", Keys = { ["p"] = 0.001, ["interval"] = "basic" } };
        DataFrame path = Tail.Estimate(amounts, "quantile-efg", options);

        AssertSame("--status s --estimator quantile-efg --k 20:40:5 --p 0.001 --set interval=basic", path);
        string source = File.ReadAllText(Repository.PathTo("tests/Tailsim.Tests/Data/TailTests.cs"));
        string example = File.ReadAllText(Repository.PathTo("docs/own-data.md")).Split("```csharp\n")[1].Split("\n```")[0];
        Assert.All(example.Split('\n'), line => Assert.Contains(line, source, StringComparison.Ordinal));
    }

    [Fact]
    public void EachOptionIsItsFlag()
    {
        int[] blockSizes = [5, 10];
        AssertSame("--estimator hill gp-ml", Tail.Estimate(amounts, "hill, gp-ml"));
        AssertSame("--estimator hill --k amse --set rho=-2", Tail.Estimate(amounts, "hill", new() { K = "amse", Keys = { ["rho"] = -2 } }));
        AssertSame("--estimator hill --threshold 2.5 --level 0.9", Tail.Estimate(amounts, "hill", new() { Threshold = 2.5, Level = 0.9 }));
        AssertSame("--estimator hill-ht --k 50 --weight w", Tail.Estimate(amounts, "hill-ht", new() { K = 50, Weights = weights }));
        AssertSame(
            "--estimator u-pickands --m 5,10 --bootstrap 20 --seed 7",
            Tail.Estimate(amounts, "u-pickands", new() { M = blockSizes, Bootstrap = 20, Seed = 7 })
        );
    }

    [Fact]
    public void TheArraysAreLeftUnchanged()
    {
        (double[], bool[], double[]) before = ([.. amounts], [.. closed], [.. weights]);
        List<string> warnings = [];

        Tail.Estimate(amounts, "hill-ht", new() { Observed = closed, Weights = weights, K = 50, Warn = warnings.Add });

        Assert.Equal(before.Item1, amounts);
        Assert.Equal(before.Item2, closed);
        Assert.Equal(before.Item3, weights);
        Assert.Contains("ignores the status", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AProgramsOwnEstimatorGetsItsKeysEvenIfOneIsCalledInterval()
    {
        var catalogue = new Catalogue();
        catalogue.Add(
            new EstimatorDefinition("shifted", Target.Other, keys => new Shifted(keys["interval"])) { Parameters = [new("interval", "")] }
        );

        DataFrame frame = Tail.Estimate([1, 8, 2, 4], "shifted", new() { Catalogue = catalogue, K = "1:2", Keys = { ["interval"] = "n" } });

        Assert.Equal([8.0, 6.0], frame["estimate"].Cast<double>());
        Assert.Equal(2, frame["lower"].NullCount);
    }

    [Fact]
    public void AMistakeNamesTheOption()
    {
        string Refusal(double[] values, string estimator, EstimateOptions options) =>
            Assert.Throws<InputException>(() => Tail.Estimate(values, estimator, options)).Message;

        Assert.StartsWith("K: k = 400 is outside", Refusal(amounts, "hill", new() { K = 400 }), StringComparison.Ordinal);
        Assert.Contains("needs Keys[\"p\"]", Refusal(amounts, "quantile-efg", new()), StringComparison.Ordinal);
        Assert.StartsWith("Keys[\"q\"]: no", Refusal(amounts, "hill", new() { Keys = { ["q"] = 1 } }), StringComparison.Ordinal);
        Assert.Contains("did you mean 'hill'?", Refusal(amounts, "hil", new()), StringComparison.Ordinal);
        Assert.StartsWith("values[1] is not", Refusal([1, double.NaN], "hill", new()), StringComparison.Ordinal);
        Assert.StartsWith("Observed has 400", Refusal([1, 2], "hill", new() { Observed = closed }), StringComparison.Ordinal);
        Assert.StartsWith("Weights[0] is not", Refusal([1, 2], "hill", new() { Weights = [0, 1] }), StringComparison.Ordinal);
        Assert.StartsWith("Level must be", Refusal(amounts, "hill", new() { Level = 95 }), StringComparison.Ordinal);
    }

    private void AssertSame(string flags, DataFrame frame)
    {
        IEnumerable<string> lines = amounts.Select((amount, i) => $"{Numbers.Exact(amount)},{(closed[i] ? 1 : 0)},{weights[i]}");
        var expected = Reading.EstimateText("x,s,w\n" + string.Join('\n', lines), $"--column x {flags}").Rows();

        Assert.Equal(expected[0].Keys, frame.Columns.Select(column => column.Name));
        Assert.Equal(
            expected.Select(row => row.Values.ToArray()),
            frame.Rows.Select(row => row.Select(cell => cell is double number ? Numbers.Exact(number) : (string?)cell ?? "").ToArray())
        );
    }

    private sealed class Shifted(double shift) : Estimator
    {
        public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
        {
            for (int i = 0; i < grid.Length; i++)
            {
                path.Set(i, sample.Values[grid[i]] + shift);
            }
        }
    }
}
