using Tailsim.Data.Reading;
using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Data.Estimating;

/// <summary>A user's data ranked from the top. It sorts the given arrays in place, since copies would double the memory.</summary>
internal sealed class RankedData
{
    private readonly double[] values;
    private readonly bool[]? observed;
    private readonly double[]? weights;
    private readonly int[] rowOfRank;

    /// <param name="values">In the order of the rows.</param>
    /// <param name="observed">Null if there is no censoring.</param>
    /// <param name="weights">Null if there are none.</param>
    /// <param name="isCounted">Rows were repeated by their frequencies.</param>
    /// <param name="gaps">The runs of missing rows.</param>
    private RankedData(double[] values, bool[]? observed, double[]? weights, bool isCounted, IReadOnlyList<Gap> gaps)
    {
        IEnumerable<int> steps = values.Zip(values.Skip(1), (before, after) => after.CompareTo(before));
        HasTimeOrder = !isCounted && steps.Contains(1) && steps.Contains(-1);
        rowOfRank = Ranking.Sort(values, observed, weights);
        Ranking.Permute(observed, rowOfRank)?.CopyTo(observed!, 0);
        Ranking.Permute(weights, rowOfRank)?.CopyTo(weights!, 0);
        (this.values, this.observed, this.weights) = (values, observed, weights);
        Order = new RowOrder(rowOfRank, gaps);
    }

    public int Count => values.Length;

    /// <summary>False if the rows were sorted or counted, so that their order cannot be that of time.</summary>
    public bool HasTimeOrder { get; }

    public bool IsWeighted => weights is not null;

    /// <summary>The signs were changed, to study the smallest values.</summary>
    public bool IsLowerTail { get; private init; }

    public RowOrder Order { get; }

    /// <summary>Null unless a column names the blocks.</summary>
    public BlockColumn? Blocks { get; private init; }

    public static RankedData Of(DataFile file) =>
        new(file.Values, file.Observed, file.Weights, isCounted: file.Columns.Count is not null, file.Gaps)
        {
            IsLowerTail = file.IsLowerTail,
            Blocks = file.Blocks,
        };

    /// <summary>Checks a program's arrays, and ranks copies of them.</summary>
    public static RankedData OfCopies(ReadOnlySpan<double> given, IReadOnlyList<bool>? observed, IReadOnlyList<double>? givenWeights)
    {
        double[] values = [.. given];
        double[]? weights = givenWeights?.ToArray();
        int badValue = Array.FindIndex(values, value => !double.IsFinite(value));
        int badWeight = Array.FindIndex(weights ?? [], weight => !double.IsFinite(weight) || weight <= 0);
        string? problem = values.Length switch
        {
            < 2 => $"an estimate needs at least 2 values, not {values.Length}",
            var n when (observed?.Count ?? n) != n => $"Observed has {observed!.Count} elements for {n} values; give one for each",
            var n when (weights?.Length ?? n) != n => $"Weights has {weights!.Length} elements for {n} values; give one for each",
            _ when badValue >= 0 => $"values[{badValue}] is not a finite number; remove it",
            _ when badWeight >= 0 => $"Weights[{badWeight}] is not a finite number above 0; remove that row",
            _ => null,
        };
        return problem is null
            ? new RankedData(values, observed?.ToArray(), weights, isCounted: false, gaps: [])
            : throw new InputException(problem);
    }

    /// <summary>A view with nothing worked out yet. The file's order is its drawn order, if that is asked for.</summary>
    public RankedSample NewSample(bool keepsDrawnOrder = false)
    {
        var sample = new RankedSample();
        sample.Load(values, Count, Count, observed, weights);
        if (keepsDrawnOrder)
        {
            sample.SetDrawnOrder(Ranking.Invert(rowOfRank));
        }

        return sample;
    }
}
