using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>A fitter that finds a whole path in one pass, and makes no pass for fits that the sample already has.</summary>
internal abstract class OnePassFitter(SharedTable<(int K, double Threshold), GpFit> shared) : TailFitter
{
    protected sealed override void Fill(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits)
    {
        ReadOnlySpan<double> z = sample.Values;
        Dictionary<(int, double), GpFit> known = shared.Of(sample);
        int found = 0;
        while (found < grid.Length && known.TryGetValue((grid[found], z[grid[found]]), out fits[found]))
        {
            found++;
        }

        if (found == grid.Length)
        {
            return;
        }

        Pass(sample, grid[found..], fits[found..]);
        for (int i = found; i < grid.Length; i++)
        {
            known[(grid[i], z[grid[i]])] = fits[i];
        }
    }

    protected abstract void Pass(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits);
}
