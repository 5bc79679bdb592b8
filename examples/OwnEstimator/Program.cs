using Microsoft.Data.Analysis;
using Tailsim;
using Tailsim.Distributions;
using Tailsim.Estimators;
using Tailsim.Reporting;
using Tailsim.Simulation;

var catalogue = new Catalogue();
catalogue.Add(
    new Family("log-logistic", keys => new LogLogistic(keys["alpha"]))
    {
        Parameters = [new Parameter("alpha", "Tail exponent") { Above = 0 }],
    }
);
catalogue.Add(
    new EstimatorDefinition("trimmed-hill", Target.ExtremeValueIndex, keys => new TrimmedHill((int)keys["trim"]))
    {
        Parameters = [new Parameter("trim", "How many of the largest values to distrust") { AtLeast = 0, Default = 1 }],
    }
);

Scenario scenario = Scenario.Load("study.yaml", catalogue);
StudyResults results = Study.Run(scenario, "results");

DataFrame summary = results.Summary;
foreach (DataFrameRow row in summary.Filter(summary["k"].ElementwiseEquals(100)).Rows)
{
    Console.WriteLine($"{row["estimator"]} at k = 100: bias {row["bias"]:F4}, MSE {row["mse"]:F5}, coverage {row["coverage"]:F3}");
}

Console.WriteLine($"Tables and figures are in {results.Folder}");

/// <summary>Survival 1/(1 + x^α).</summary>
internal sealed class LogLogistic(double alpha) : Distribution
{
    public override double ExtremeValueIndex => 1 / alpha;

    public override double Survival(double x) => 1 / (1 + Math.Pow(Math.Max(0, x), alpha));

    public override double Quantile(double exceedance) => Math.Pow(1 / exceedance - 1, 1 / alpha);
}

/// <summary>The mean of j·log(z_j/z_(j+1)) over j from trim + 1 to k. With no trimming it is Hill's estimator.</summary>
internal sealed class TrimmedHill(int trim) : Estimator
{
    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<double> z = sample.Values;
        double sum = 0;
        for (int i = 0, j = trim + 1; i < grid.Length; i++)
        {
            int k = grid[i];
            for (; j <= k; j++)
            {
                sum += j * Math.Log(z[j - 1] / z[j]);
            }

            if (k <= trim || z[k] <= 0)
            {
                path.SetUndefined(i, k <= trim ? Cause.TooFewValues : Cause.ThresholdNotPositive);
            }
            else
            {
                path.Set(i, sum / (k - trim), standardError: sum / Math.Pow(k - trim, 1.5));
            }
        }
    }
}
