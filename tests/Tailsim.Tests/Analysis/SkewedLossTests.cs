using System.Globalization;
using MathNet.Numerics;

namespace Tailsim.Tests;

/// <summary>The level of claims about the relative MSE of Weissman's quantile, which is known exactly on Pareto data.</summary>
[Trait("Category", "Slow")]
public class SkewedLossTests : WorkspaceTest
{
    private const int Settings = 1000;
    private const int FirstN = 200;
    private const int K = 30;
    private const double Gamma = 0.5;

    /// <summary>
    /// Each n draws its own samples, with np = 0.2 as at n = 200 and p = 0.001. The claim that the loss is below its exact value is
    /// false, and the promise is to confirm it in 2.5% of runs. The bound of 4% is three standard errors above that.
    /// </summary>
    [Theory]
    [InlineData]
    [InlineData("--settle-up-to", "3200")]
    public void AFalseClaimIsSeldomConfirmed(params string[] flags)
    {
        int[] sizes = [.. Enumerable.Range(FirstN, Settings)];
        IEnumerable<string> claims = sizes.Select(n => $"{{claim: c, measure: loss, where: {{n: {n}}}, less-than: exact}}");
        string study = $$"""
            replicates: 200
            population: {family: pareto, alpha: 2}
            vary: {n: {from: {{sizes[0]}}, to: {{sizes[^1]}} } }
            estimators: {name: quantile-weissman, p: 0.2/n, k: {{K}} }
            measures: {loss: mean((estimate/truth - 1)^2)}
            published: {exact: [{{string.Join(", ", sizes.Select(n => ExactLoss(n).ToString("R", CultureInfo.InvariantCulture)))}}]}
            claims: [{{string.Join(", ", claims)}}]
            """;
        Here.Run(study, "out", flags).Succeeded();

        // The exact values must be those of the estimator that ran.
        double[] ratios = [.. Table.Parse(Here.SummaryText()).Zip(sizes, (row, n) => row.Number("loss") / ExactLoss(n))];
        Check.WithinError(1, ratios.Average(), Math.Sqrt(ratios.Average(ratio => (ratio - 1) * (ratio - 1)) / Settings));
        int confirmed = Table.Read(Here["out/study/claims.csv"]).Count(claim => claim["verdict"] == "reproduced");
        Assert.InRange(confirmed, 1, 0.04 * Settings);
    }

    /// <summary>
    /// Hill's MSE on Pareto data is γ²/k = 0.005. The claim's bound is 40% above that, which is 3.9 standard errors of 200 replicates.
    /// The log scale alone, with no allowance for skewness, confirms it in 88% of runs.
    /// </summary>
    [Fact]
    public void AnOrdinaryClaimKeepsItsPower()
    {
        int[] sizes = [.. Enumerable.Range(FirstN, 300)];
        IEnumerable<string> claims = sizes.Select(n => $"{{claim: c, measure: mse, where: {{n: {n}}}, less-than: 0.007}}");
        string study = $$"""
            replicates: 200
            population: {family: pareto, alpha: 2}
            vary: {n: {from: {{sizes[0]}}, to: {{sizes[^1]}} } }
            estimators: {name: hill, k: 50}
            claims: [{{string.Join(", ", claims)}}]
            """;
        Here.Run(study).Succeeded();
        Assert.InRange(Table.Read(Here["out/study/claims.csv"]).Count(claim => claim["verdict"] == "reproduced"), 0.75 * 300, 300);
    }

    /// <summary>
    /// The estimate over the truth is (U/p)^(−γ) · d^H with d = (k + 1)/((n + 1)p). U is Beta(k + 1, n − k), and Hill's H is
    /// γ·Gamma(k)/k and independent of U, so both moments have closed forms.
    /// </summary>
    private static double ExactLoss(int n)
    {
        double p = 0.2 / n;
        double Moment(double power) =>
            Math.Exp(SpecialFunctions.BetaLn(K + 1 - power, n - K) - SpecialFunctions.BetaLn(K + 1, n - K))
            * Math.Pow(p, power)
            * Math.Pow(1 - power * Math.Log((K + 1) / ((n + 1) * p)) / K, -K);
        return Moment(2 * Gamma) - 2 * Moment(Gamma) + 1;
    }
}
