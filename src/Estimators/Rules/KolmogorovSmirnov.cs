using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Rules;

/// <summary>
/// The k that minimises the max over i ≤ k + 1 of |exp(−e_i/h) − i/(k + 1)|. The threshold counts as a data point, so h = kH/(k + 1).
/// </summary>
internal sealed class KolmogorovSmirnov(int least) : Rule
{
    private readonly LogDrops logDrops = new();
    private readonly LargestGap gap = new();

    public static RuleDefinition Definition { get; } =
        new("kolmogorov-smirnov", keys => new KolmogorovSmirnov((int)keys["least"]))
        {
            Summary = "The Pareto tail nearest to the data in probability",
            Sources = ["Clauset, Shalizi and Newman (2009)"],
            Parameters = [new("least", "The least k that may be chosen") { IsWhole = true, AtLeast = 1, Default = 2 }],
            MinSample = 3,
            Nanoseconds = (_, n) => 100.0 * n,
        };

    public override double Choose(RankedSample sample, int n, RandomStream draws)
    {
        ReadOnlyMemory<double> drops = logDrops.Keep(sample.LogSpacings([n - 1]));
        return LeastDistance.Find(least, n - 1, (k, limit) => Distance(sample, drops, k, limit)) ?? Failed;
    }

    private double Distance(RankedSample sample, ReadOnlyMemory<double> drops, int k, double limit)
    {
        // The tail includes all values that equal the threshold, and needs one above it.
        ReadOnlySpan<double> z = sample.Values;
        if (z[k] == z[0] || (k + 1 < z.Length && z[k] == z[k + 1]))
        {
            return double.PositiveInfinity;
        }

        double h = sample.LogExcessSums([k])[k] / (k + 1);
        return gap.Of(new Survivals(drops, k, h), k + 1, limit);
    }

    private readonly struct Survivals(ReadOnlyMemory<double> drops, int k, double h) : IRisingPair
    {
        public (double Fitted, double Observed) At(int i)
        {
            double excess = drops.Span[k] - drops.Span[i - 1];
            return (Math.Exp(-excess / h), i / (k + 1.0));
        }
    }
}
