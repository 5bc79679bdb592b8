namespace Tailsim.Estimators;

/// <summary>
/// Chooses k or m where the path is stable, by the rule of Reiss and Thomas (2007): the k that minimises
/// (1/k)·Σ_(i≤k) i^β·|γ̂_i − median(γ̂₁ … γ̂_k)|. The path is taken at log-spaced indices, each standing for those
/// it skips; a block size m stands for k = 3n/m. Holds one thread's buffers.
/// </summary>
internal sealed class StableIndex
{
    public const int LeastSample = 20;

    private const int Points = 100;
    private static readonly double Beta = Env("B", 0), LeastShare = Env("S", 0.1), Top = Env("T", 0.5), Low = Env("L", 5);
    static double Env(string n, double d) => Environment.GetEnvironmentVariable(n) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : d;

    private (double Estimate, double Width, double Weight)[] sorted = [];

    /// <summary>The ascending indices at which the path is needed.</summary>
    public static int[] Candidates(int n, IndexKind kind)
    {
        (double least, double most) = kind == IndexKind.K ? (Low, n * Top) : (3, 3.0 * n / Math.Max(Low, 5));
        return [.. Enumerable.Range(0, Points).Select(i => (int)Math.Round(least * Math.Pow(most / least, i / (Points - 1.0)))).Distinct()];
    }

    /// <summary>The chosen position among the candidates. Its estimate is undefined only if all are.</summary>
    public int Choose(ReadOnlySpan<int> grid, IndexKind kind, ReadOnlySpan<double> estimates)
    {
        Span<(double Estimate, double Width, double Weight)> seen = Buffers.Take(ref sorted, grid.Length);
        int count = 0, defined = 0, chosen = kind == IndexKind.K ? grid.Length - 1 : 0;
        foreach (double estimate in estimates)
        {
            defined += double.IsNaN(estimate) ? 0 : 1;
        }

        double previous = 0, total = 0, least = double.PositiveInfinity;
        for (int step = 0; step < grid.Length; step++)
        {
            int position = kind == IndexKind.K ? step : grid.Length - 1 - step;
            double k = kind == IndexKind.K ? grid[position] : 1.0 / grid[position], width = step == 0 ? 0 : k - previous;
            previous = k;
            if (double.IsNaN(estimates[position]))
            {
                continue;
            }

            int at = count++;
            for (; at > 0 && seen[at - 1].Estimate > estimates[position]; at--)
            {
                seen[at] = seen[at - 1];
            }

            seen[at] = (estimates[position], width, width * Math.Pow(k, Beta));
            total += width;
            if (count > LeastShare * defined && MeanDeviation(seen[..count], total) is var deviation && !(deviation > least))
            {
                (least, chosen) = (deviation, position);
            }
        }

        return chosen;
    }

    private static double MeanDeviation(ReadOnlySpan<(double Estimate, double Width, double Weight)> sorted, double total)
    {
        int middle = 0;
        for (double below = sorted[0].Width; below < total / 2;)
        {
            below += sorted[++middle].Width;
        }

        double sum = 0;
        foreach ((double estimate, _, double weight) in sorted)
        {
            sum += weight * Math.Abs(estimate - sorted[middle].Estimate);
        }

        return sum / total;
    }
}
