using Tailsim.Data.Reading;
using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Data.Estimating;

/// <summary>A user's data ranked from the top. It sorts the file's own columns, since copies would double their memory.</summary>
internal sealed class RankedData
{
    private readonly DataFile data;
    private readonly int[] rowOfRank;

    public RankedData(DataFile data)
    {
        this.data = data;
        IEnumerable<int> steps = data.Values.Zip(data.Values.Skip(1), (before, after) => after.CompareTo(before));
        HasTimeOrder = data.Columns.Count is null && steps.Contains(1) && steps.Contains(-1);
        rowOfRank = Ranking.Sort(data.Values, data.Observed, data.Weights);
        Ranking.Permute(data.Observed, rowOfRank)?.CopyTo(data.Observed!, 0);
        Ranking.Permute(data.Weights, rowOfRank)?.CopyTo(data.Weights!, 0);
    }

    public int Count => data.Values.Length;

    /// <summary>False where the rows were sorted or counted, so that their order cannot be that of time.</summary>
    public bool HasTimeOrder { get; }

    public bool IsWeighted => data.Weights is not null;

    public bool IsLowerTail => data.IsLowerTail;

    /// <summary>A view with nothing worked out yet. The file's order is its drawn order, if that is asked for.</summary>
    public RankedSample NewSample(bool keepsDrawnOrder = false)
    {
        var sample = new RankedSample();
        sample.Load(data.Values, Count, Count, data.Observed, data.Weights);
        if (keepsDrawnOrder)
        {
            sample.SetDrawnOrder(Ranking.Invert(rowOfRank));
        }

        return sample;
    }
}
