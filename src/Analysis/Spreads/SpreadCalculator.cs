using Tailsim.Numerics;

namespace Tailsim.Analysis.Spreads;

/// <summary>Reduces any number of values to a spread of a few hundred numbers.</summary>
internal static class SpreadCalculator
{
    private const double WhiskerReach = 1.5;
    private const int MaxKeptWhole = 400;
    private const int KeptAtEachEnd = 100;

    // The step between kept normal scores, which is less than the width of a QQ plot's markers.
    private const double ScoreStep = 0.04;

    // The range and the minimum width of the bins, in interquartile ranges. Together they allow about 200 bins.
    private const double BinsReach = 8;
    private const double MinBinWidth = 1.0 / 12;

    /// <summary>Sorts the values. Those that are not finite count as undefined.</summary>
    public static Spread Of(Span<double> values)
    {
        ReadOnlySpan<double> sorted = SortDefined(values);
        Spread spread = Spread.Empty with { Count = sorted.Length, Undefined = values.Length - sorted.Length };
        if (sorted.IsEmpty)
        {
            return spread;
        }

        (double Low, double High) hinges = Hinges(sorted);
        spread = spread with
        {
            Median = Selection.Quantile(sorted, 0.5),
            Quartiles = (Selection.Quantile(sorted, 0.25), Selection.Quantile(sorted, 0.75)),
            Hinges = hinges,
            Whiskers = Whiskers(sorted, hinges),
        };
        spread = WithBins(spread, sorted);
        return spread with { Ordered = Thin(spread, sorted) };
    }

    private static Span<double> SortDefined(Span<double> values)
    {
        int kept = 0;
        foreach (double value in values)
        {
            if (double.IsFinite(value))
            {
                // Adding 0 turns −0 into 0, which a sort would leave in either order.
                values[kept] = value + 0.0;
                kept++;
            }
        }

        values[..kept].Sort();
        return values[..kept];
    }

    /// <summary>Tukey's hinges. With an odd count, the median belongs to both halves.</summary>
    private static (double Low, double High) Hinges(ReadOnlySpan<double> sorted)
    {
        int half = (sorted.Length + 1) / 2;
        return (Selection.Quantile(sorted[..half], 0.5), Selection.Quantile(sorted[^half..], 0.5));
    }

    private static (double Low, double High) Whiskers(ReadOnlySpan<double> sorted, (double Low, double High) hinges)
    {
        double reach = WhiskerReach * (hinges.High - hinges.Low);
        int first = CountUpTo(sorted, Math.BitDecrement(hinges.Low - reach));
        int last = CountUpTo(sorted, hinges.High + reach) - 1;
        return (sorted[Math.Min(first, sorted.Length - 1)], sorted[Math.Max(last, 0)]);
    }

    /// <summary>Keeps both ends, even steps of normal score, and each bin's last value, so that dense outliers still look dense.</summary>
    private static RankedValue[] Thin(Spread spread, ReadOnlySpan<double> sorted)
    {
        int count = sorted.Length;
        int atEachEnd = count <= MaxKeptWhole ? count : KeptAtEachEnd;
        SortedSet<int> ranks = [.. Enumerable.Range(1, atEachEnd), .. Enumerable.Range(count - atEachEnd + 1, atEachEnd)];
        int steps = (int)(NormalScores.Of(count, count) / ScoreStep);
        ranks.UnionWith(Enumerable.Range(-steps, 2 * steps + 1).Select(step => NormalScores.NearestRank(step * ScoreStep, count)));
        int counted = spread.BelowBins;
        foreach (Bin bin in spread.Bins)
        {
            counted += bin.Count;
            ranks.Add(counted);
        }

        List<RankedValue> kept = [];
        foreach (int rank in ranks.GetViewBetween(1, count))
        {
            kept.Add(new RankedValue(rank, sorted[rank - 1]));
        }

        return [.. kept];
    }

    /// <summary>The bins have a round width near that of Freedman and Diaconis (1981), and their edges are its multiples.</summary>
    private static Spread WithBins(Spread spread, ReadOnlySpan<double> sorted)
    {
        double[] scales = [spread.Quartiles.High - spread.Quartiles.Low, (sorted[^1] - sorted[0]) / 4, Math.Abs(spread.Median) / 10, 1];
        double scale = scales.First(candidate => candidate > 1e-9 * Math.Abs(spread.Median) && candidate > 1e-290);

        // Rounding up would widen the bins by half on average, which 0.7 undoes.
        double width = RoundSteps.AtLeast(scale * Math.Max(0.7 * 2 / Math.Cbrt(sorted.Length), MinBinWidth));
        if (!double.IsFinite(100 * width))
        {
            return spread;
        }

        // As in R's hist, a value on an edge goes into the lower bin even if rounding has put it just above.
        const double Fuzz = 1e-7;
        long EdgeOver(double value) => (long)Math.Ceiling(value / width - Fuzz);
        long first = EdgeOver(Math.Max(sorted[0], spread.Quartiles.Low - BinsReach * scale));
        long last = EdgeOver(Math.Min(sorted[^1], spread.Quartiles.High + BinsReach * scale));
        int belowBins = CountUpTo(sorted, (first - 1 + Fuzz) * width);
        int counted = belowBins;
        List<Bin> bins = [];
        for (long edge = first; edge <= last; edge++)
        {
            int upToEdge = CountUpTo(sorted, (edge + Fuzz) * width);
            bins.Add(new Bin(Numbers.FromExact(Numbers.Short(edge * width, 15)), upToEdge - counted));
            counted = upToEdge;
        }

        return spread with { BinWidth = width, Bins = bins, BelowBins = belowBins };
    }

    /// <summary>How many values are at most the bound, by bisection.</summary>
    private static int CountUpTo(ReadOnlySpan<double> sorted, double bound)
    {
        int low = 0;
        int high = sorted.Length;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            if (sorted[middle] <= bound)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
