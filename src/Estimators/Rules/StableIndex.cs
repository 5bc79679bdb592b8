namespace Tailsim.Estimators.Rules;

/// <summary>
/// Chooses k or m where the path is stable, by the rule of Reiss and Thomas (2007) with β = 0: the k that minimises
/// (1/k)·Σ_(i≤k) |γ̂_i − median(γ̂₁ … γ̂_k)|. The path is taken at log-spaced indices, each state for those that
/// it skips, and a block size m stands for k = 3n/m. Holds one thread's buffer.
/// </summary>
internal sealed class StableIndex(int n, IndexKind kind)
{
    public const int MinSample = 20;

    private const int Points = 100;

    private readonly (double Estimate, double Width)[] sorted = new (double, double)[Points];

    /// <summary>The ascending indices at which the path is needed.</summary>
    public int[] Candidates { get; } = kind == IndexKind.K ? LogSpaced(5, 0.75 * n) : LogSpaced(3, 3.0 * n / 10);

    /// <summary>A short stretch of path can be flat by chance. n^(2/3) is the order of the best k when ρ = −1.</summary>
    public static double LeastK(double size) => Math.Pow(size, 2.0 / 3);

    /// <summary>
    /// The chosen position among the candidates. If nothing from the least k on can be chosen, it is the largest
    /// k below that can; if none can, it is the largest of all.
    /// </summary>
    /// <param name="estimates">The path.</param>
    /// <param name="states">What may be done with each candidate; empty if any may be chosen.</param>
    /// <param name="size">What stands for n in the least k.</param>
    public int Choose(ReadOnlySpan<double> estimates, ReadOnlySpan<CandidateState> states = default, int? size = null)
    {
        double leastK = LeastK(size ?? n);
        int count = 0;
        int chosen = kind == IndexKind.K ? Candidates.Length - 1 : 0;
        double previous = 0;
        double total = 0;
        double least = double.PositiveInfinity;
        for (int step = 0; step < Candidates.Length; step++)
        {
            int position = kind == IndexKind.K ? step : Candidates.Length - 1 - step;
            double k = kind == IndexKind.K ? Candidates[position] : 3.0 * n / Candidates[position];
            double width = step == 0 ? 1 : k - previous;
            CandidateState state = states.IsEmpty ? CandidateState.Allowed : states[position];
            previous = k;
            if (double.IsNaN(estimates[position]) || state == CandidateState.InHeap)
            {
                continue;
            }

            Insert(estimates[position], width, count);
            count++;
            total += width;
            double deviation = k < leastK ? double.PositiveInfinity : MeanDeviation(sorted.AsSpan(0, count), total);
            if (deviation <= least && state == CandidateState.Allowed)
            {
                least = deviation;
                chosen = position;
            }
        }

        return chosen;
    }

    private static int[] LogSpaced(double least, double most) =>
        [.. Enumerable.Range(0, Points).Select(i => (int)Math.Round(least * Math.Pow(most / least, i / (Points - 1.0)))).Distinct()];

    private static double MeanDeviation(ReadOnlySpan<(double Estimate, double Width)> sorted, double total)
    {
        int middle = 0;
        double below = sorted[0].Width;
        while (below < total / 2)
        {
            middle++;
            below += sorted[middle].Width;
        }

        double sum = 0;
        foreach ((double estimate, double width) in sorted)
        {
            sum += width * Math.Abs(estimate - sorted[middle].Estimate);
        }

        return sum / total;
    }

    private void Insert(double estimate, double width, int count)
    {
        int at = count;
        for (; at > 0 && sorted[at - 1].Estimate > estimate; at--)
        {
            sorted[at] = sorted[at - 1];
        }

        sorted[at] = (estimate, width);
    }
}
