using Microsoft.Data.Analysis;

namespace Tailsim.Tests;

/// <summary>Uses only what is public.</summary>
public class LibraryTests : WorkspaceTest
{
    [Fact]
    public void AProgramsOwnEstimatorAndFamilyAreRunLikeTheBuiltInOnes()
    {
        var catalogue = new Catalogue();
        catalogue.Add(new Family("power", keys => new Power(keys["index"])) { Parameters = [new Parameter("index", "γ") { Above = 0 }] });
        catalogue.Add(new EstimatorDefinition("plain-hill", Target.ExtremeValueIndex, _ => new PlainHill()));
        string path = Here.Write(
            "study.yaml",
            "{n: 200, population: {family: power, index: 0.7}, k: [50, 1, 20], estimators: [hill, plain-hill]}"
        );

        StudyResults results = Study.Run(Scenario.Load(path, catalogue), Here["out"]);
        DataFrame summary = results.Summary;
        Assert.Equal(Table.Parse(Here.SummaryText())[0].Keys, summary.Columns.Select(column => column.Name));
        Assert.All([0, 2], row =>
            Assert.All(["truth", "mse", "coverage"], name =>
                Check.Close((double)summary[name][row], (double)summary[name][row + 3], 1e-12, name)
            )
        );
        Assert.Null(summary["mse"][4]);
        Assert.Contains("plain-hill is undefined (too few values) at k = 1", results.Warnings.Single(), StringComparison.Ordinal);
        Assert.True(File.Exists(Path.Combine(results.Folder, "figure-1.pdf")));

        Assert.Contains(
            "unknown family 'power'",
            Assert.Throws<InputException>(() => Scenario.Load(path)).Message,
            StringComparison.Ordinal
        );
        Workspace.Tailsim("report", Here["out"]).Succeeded();
    }

    private sealed class Power(double index) : Distribution
    {
        public override double ExtremeValueIndex => index;

        public override double Survival(double x) => Math.Pow(Math.Max(1, x), -1 / index);

        public override double Quantile(double exceedance) => Math.Pow(exceedance, -index);
    }

    private sealed class PlainHill : Estimator
    {
        public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
        {
            double[] z = sample.Values.ToArray();
            foreach ((int i, int k) in grid.ToArray().Index())
            {
                double mean = z[..k].Average(value => Math.Log(value / z[k]));
                path.Set(i, mean, mean / Math.Sqrt(k));
                if (k == 1)
                {
                    path.SetUndefined(i, Cause.TooFewValues);
                }
            }
        }
    }
}
