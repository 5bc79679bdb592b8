using Tailsim.Data.Reading;
using Tailsim.Estimators;

namespace Tailsim.Data.Estimating;

/// <summary>The maxima of a user's data, in blocks that a column names or that stay in place where rows are missing.</summary>
internal sealed class BlockMaxima
{
    // A named block with a smaller share of the usual number of rows is incomplete. February and leap years are not.
    private const double CompleteShare = 0.85;

    private readonly double[] maxima;
    private readonly int[] sizes;
    private readonly Func<int, string> nameOf;
    private readonly Func<int, bool> isIncomplete;

    /// <summary>The blocks that the data's column names, or else those of m rows. Rows after the last whole block are left out.</summary>
    public BlockMaxima(RankedData data, int m)
    {
        BlockColumn? named = data.Blocks;
        maxima = new double[named?.Names.Length ?? data.Order.Rows / m];
        sizes = new int[maxima.Length];
        ReadOnlySpan<double> z = data.NewSample().Values;
        for (int rank = z.Length - 1; rank >= 0; rank--)
        {
            int block = named?.OfValue[data.Order.ValueOf(rank)] ?? data.Order.RowOf(rank) / m;
            if (block < maxima.Length)
            {
                maxima[block] = z[rank];
                sizes[block]++;
            }
        }

        if (named is null)
        {
            RowsPerBlock = m;
            nameOf = block => $"rows {Numbers.Count(block * (long)m + 1)} to {Numbers.Count((block + 1L) * m)}";
            isIncomplete = block => sizes[block] < m;
            return;
        }

        RowsPerBlock = sizes.Zip(named.MissingRows).Where(block => block.First > 0).Average(block => block.First + block.Second);
        int usual = sizes.Order().ElementAt(sizes.Length / 2);
        nameOf = block => named.Names[block];
        isIncomplete = block => named.MissingRows[block] > 0 || sizes[block] < CompleteShare * usual;
    }

    /// <summary>The mean over the blocks, with their missing rows.</summary>
    public double RowsPerBlock { get; }

    /// <summary>Null if every block is complete or empty.</summary>
    public string? Warning
    {
        get
        {
            int[] partial = [.. Enumerable.Range(0, sizes.Length).Where(block => sizes[block] > 0 && isIncomplete(block))];
            if (partial.Length == 0)
            {
                return null;
            }

            int worst = partial.MinBy(block => sizes[block]);
            int empty = sizes.Count(size => size == 0);
            return $"rows are missing in {Numbers.Count(partial.Length)} of the {Numbers.Count(sizes.Length - empty, "block")}, "
                + $"whose maxima may be too low; the smallest ({nameOf(worst)}) has {Numbers.Count(sizes[worst], "value")}"
                + (empty > 0 ? $". The fit leaves out {Numbers.Count(empty, "block")} with no value" : "")
                + ". To leave out such blocks, use --skip and --rows, or give the maxima of the others with --m 1";
        }
    }

    /// <summary>The maxima of the blocks that have a value.</summary>
    public RankedSample ToSample() => RankedSample.Rank([.. maxima.Where((_, block) => sizes[block] > 0)], keepsDrawnOrder: true);
}
