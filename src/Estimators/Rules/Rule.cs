using Tailsim.Distributions.Draws;

namespace Tailsim.Estimators.Rules;

/// <summary>Chooses k from the sample alone, whichever estimator will use it. Each thread has its own, which may keep buffers.</summary>
internal abstract class Rule
{
    public const double Failed = double.NaN;

    /// <summary>The chosen k, or <see cref="Failed"/>. The caller rounds it down, and clips it to 1 … n − 1.</summary>
    /// <param name="sample">The whole sample.</param>
    /// <param name="n">How many of its values are positive; at least 2. A rule looks at no others.</param>
    /// <param name="draws">This rule's own stream for this sample.</param>
    public abstract double Choose(RankedSample sample, int n, RandomStream draws);
}
