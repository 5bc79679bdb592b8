using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Rules;

/// <summary>The k that minimises (1/k)·Σ_(i≤k) i^β·|H_i − median(H₁ … H_k)|.</summary>
internal sealed class ReissThomas(double beta, int least) : Rule
{
    private readonly RunningMedian path = new();

    public static RuleDefinition Definition { get; } =
        new("reiss-thomas", keys => new ReissThomas(keys["beta"], (int)keys["least"]))
        {
            Summary = "Where Hill's path has kept closest to its median",
            Sources = ["Reiss and Thomas (2007)"],
            Parameters =
            [
                new("beta", "The i-th deviation has the weight i^beta") { AtLeast = 0, AtMost = 1, Default = 0 },
                new("least", "The least k that may be chosen") { IsWhole = true, AtLeast = 2, Default = 2 },
            ],
            MinSample = 3,
            Nanoseconds = (_, n) => 100.0 * n,
        };

    public override double Choose(RankedSample sample, int n, RandomStream draws)
    {
        ReadOnlySpan<double> sums = sample.LogExcessSums([n - 1]);
        double chosen = Failed;
        double best = double.PositiveInfinity;
        path.Clear();
        for (int k = 1; k < n; k++)
        {
            path.Add(sums[k] / k, weight: Math.Pow(k, beta));
            double deviation = path.Deviations / k;
            if (k >= least && deviation < best)
            {
                best = deviation;
                chosen = k;
            }
        }

        return chosen;
    }
}
