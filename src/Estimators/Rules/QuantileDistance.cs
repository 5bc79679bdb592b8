using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Rules;

/// <summary>The k ≤ J that minimises the max, or the mean, over j ≤ J of |z_k·(k/j)^H_k − z_(j+1)|, with J = ⌊share·n⌋ − 1.</summary>
internal sealed class QuantileDistance(double share, bool takesMean) : Rule
{
    // So that 0.29 × 100 is 29.
    private const double Rounding = 1e-9;

    private readonly LargestGap gap = new();
    private double[] logRanks = [];

    public static RuleDefinition Definition { get; } =
        new("quantile-distance", keys => new QuantileDistance(keys["share"], takesMean: keys.Word("distance") == "mean"))
        {
            Summary = "The Pareto tail nearest to the data in its quantiles",
            Sources = ["Danielsson, Ergun, de Haan and de Vries (2016)"],
            Parameters =
            [
                new("share", "The share of the values that is compared") { Above = 0, AtMost = 1, Default = 0.15 },
                Parameter.OneOf("distance", "How the gaps between the quantiles are combined", "max", "mean"),
            ],
            Nanoseconds = (keys, n) => 30.0 * n + (keys.Word("distance") == "mean" ? Math.Pow(keys["share"] * n, 2) : 0),
        };

    public override double Choose(RankedSample sample, int n, RandomStream draws)
    {
        int top = (int)(share * n + Rounding) - 1;
        if (logRanks.Length < top)
        {
            logRanks = [.. Enumerable.Range(1, top).Select(j => Math.Log(j))];
        }

        return LeastDistance.Find(1, top, (k, limit) => Distance(sample, top, k, limit)) ?? Failed;
    }

    /// <summary>The sum stands for the mean, since J is the same at every k.</summary>
    private double Distance(RankedSample sample, int top, int k, double limit)
    {
        ReadOnlySpan<double> z = sample.Values;
        double hill = sample.LogExcessSums([top])[k] / k;
        return takesMean
            ? ExponentialSums.OfGaps(logRanks.AsSpan(0, top), z[1..], origin: logRanks[k - 1], rate: hill, height: z[k - 1], limit)
            : gap.Of(new NegatedQuantiles(sample, k, hill), top, limit);
    }

    /// <summary>Negated, so that they rise with j.</summary>
    private readonly struct NegatedQuantiles(RankedSample sample, int k, double hill) : IRisingPair
    {
        public (double Fitted, double Observed) At(int j) => (-sample.Values[k - 1] * Math.Pow((double)k / j, hill), -sample.Values[j]);
    }
}
