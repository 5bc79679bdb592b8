using Tailsim.Data.Reading;

namespace Tailsim.Data.Estimating;

/// <summary>The row of the table that each ranked value came from. Missing rows are counted, so that distances are those of time.</summary>
internal sealed class RowOrder
{
    private readonly int[] valueOfRank;
    private readonly int[] gapStarts;
    private readonly int[] missingUpTo;

    /// <param name="valueOfRank">For each rank, its position among the values in the file's order.</param>
    /// <param name="gaps">The runs of missing rows, in order.</param>
    public RowOrder(int[] valueOfRank, IReadOnlyList<Gap> gaps)
    {
        this.valueOfRank = valueOfRank;
        gapStarts = [.. gaps.Select(gap => gap.Before)];
        missingUpTo = new int[gaps.Count + 1];
        for (int i = 0; i < gaps.Count; i++)
        {
            missingUpTo[i + 1] = missingUpTo[i] + gaps[i].Count;
        }
    }

    public int MissingRows => missingUpTo[^1];

    /// <summary>With the missing ones.</summary>
    public int Rows => valueOfRank.Length + MissingRows;

    public int ValueOf(int rank) => valueOfRank[rank];

    /// <summary>Counted from 0.</summary>
    public int RowOf(int rank)
    {
        int found = Array.BinarySearch(gapStarts, valueOfRank[rank]);
        return valueOfRank[rank] + missingUpTo[found < 0 ? ~found : found + 1];
    }
}
