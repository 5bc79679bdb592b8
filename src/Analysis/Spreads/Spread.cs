namespace Tailsim.Analysis.Spreads;

/// <summary>A value and its rank, from 1 for the least.</summary>
internal readonly record struct RankedValue(int Rank, double Value);

/// <summary>How many values lie above the lower edge, up to and including the upper one.</summary>
internal readonly record struct Bin(double Upper, int Count);

/// <summary>A count, or a lower bound on it.</summary>
internal readonly record struct Tally(int Count, bool IsExact = true);

/// <summary>How one row's values are spread over the replicates: all that a box plot, a histogram or a QQ plot shows of them.</summary>
internal sealed record Spread
{
    /// <summary>The spread of no values.</summary>
    public static Spread Empty { get; } = new();

    /// <summary>How many values are defined. The other statistics are of those values.</summary>
    public int Count { get; init; }

    public int Undefined { get; init; }

    public double Median { get; init; } = double.NaN;

    /// <summary>R's default quantiles (type 7).</summary>
    public (double Low, double High) Quartiles { get; init; } = (double.NaN, double.NaN);

    /// <summary>The medians of the two halves (Tukey 1977).</summary>
    public (double Low, double High) Hinges { get; init; } = (double.NaN, double.NaN);

    /// <summary>The farthest values within 1.5 times the hinges' distance of them.</summary>
    public (double Low, double High) Whiskers { get; init; } = (double.NaN, double.NaN);

    public double BinWidth { get; init; } = double.NaN;

    /// <summary>Adjacent bins, in ascending order. They leave out values far from the bulk.</summary>
    public IReadOnlyList<Bin> Bins { get; init; } = [];

    public int BelowBins { get; init; }

    /// <summary>Values in ascending order: all if they are few, or else those at both ends and some between.</summary>
    public IReadOnlyList<RankedValue> Ordered { get; init; } = [];

    public double Least => Count == 0 ? double.NaN : Ordered[0].Value;

    public double Largest => Count == 0 ? double.NaN : Ordered[^1].Value;

    public Tally CountBelow(double bound)
    {
        int below = Ordered.Count(ranked => ranked.Value < bound);
        if (below == 0)
        {
            return new Tally(0);
        }

        int rank = Ordered[below - 1].Rank;
        return new Tally(rank, IsExact: below == Ordered.Count || Ordered[below].Rank == rank + 1);
    }

    public Tally CountAbove(double bound)
    {
        int above = Ordered.Count(ranked => ranked.Value > bound);
        if (above == 0)
        {
            return new Tally(0);
        }

        int rank = Ordered[^above].Rank;
        return new Tally(Count - rank + 1, IsExact: above == Ordered.Count || Ordered[^(above + 1)].Rank == rank - 1);
    }
}
