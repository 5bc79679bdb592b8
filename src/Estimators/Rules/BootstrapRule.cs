using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Rules;

/// <summary>A rule that finds the best k of resamples of two sizes, n₁ = ⌊n^exponent⌋ and n₂, and extrapolates to n.</summary>
internal abstract class BootstrapRule(Arguments keys) : Rule
{
    /// <summary>The least n₂ that leaves a k in 2 … n₂ − 1.</summary>
    protected const int MinResample = 3;

    private readonly double exponent = keys["exponent"];
    private readonly LogDrops logDrops = new();

    protected int Resamples { get; } = (int)keys["resamples"];

    protected CountedResample Resample { get; } = new();

    protected SquaredErrors Large { get; } = new();

    protected SquaredErrors Small { get; } = new();

    public sealed override double Choose(RankedSample sample, int n, RandomStream draws) => Choose(sample, n, new StreamRanks(draws));

    public abstract double Choose(RankedSample sample, int n, RankSource source);

    protected static Parameter[] Keys(int resamples, double exponent) =>
        [
            new("resamples", "The resamples of each size") { IsWhole = true, AtLeast = 1, AtMost = Limits.Resamples, Default = resamples },
            new("exponent", "The larger resamples have n^exponent values") { Above = 0.5, Below = 1, Default = exponent },
        ];

    protected ReadOnlySpan<double> Drops(RankedSample sample, int n) => logDrops.Keep(sample.LogSpacings([n - 1])).Span;

    protected int LargeSize(int n) => Math.Min((int)Math.Pow(n, exponent), n - 1);
}
