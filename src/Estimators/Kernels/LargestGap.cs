namespace Tailsim.Estimators.Kernels;

/// <summary>Two non-decreasing sequences.</summary>
internal interface IRisingPair
{
    (double Fitted, double Observed) At(int i);
}

/// <summary>
/// The exact max |fitted_i − observed_i| from few of the points. Both sequences rise, so their values at the ends of a stretch bound
/// the gap inside it, and most stretches can be skipped.
/// </summary>
internal sealed class LargestGap
{
    private double largest;
    private double limit;

    // Where the last gap was found. The next pair is much like the last, so this point alone is often over the limit.
    private int witness;

    /// <summary>Over i = 1 … count; or, if that is over the limit, some gap that is.</summary>
    public double Of<TPair>(TPair pair, int count, double limit)
        where TPair : struct, IRisingPair
    {
        this.limit = limit;
        largest = 0;
        Look(pair, Math.Clamp(witness, 1, count));
        if (largest <= limit)
        {
            SearchBetween(pair, Look(pair, 1), Look(pair, count));
        }

        return largest;
    }

    private void SearchBetween<TPair>(TPair pair, Point low, Point high)
        where TPair : struct, IRisingPair
    {
        double bound = Math.Max(high.Fitted - low.Observed, high.Observed - low.Fitted);
        if (high.Index - low.Index > 1 && bound > largest && largest <= limit)
        {
            Point middle = Look(pair, low.Index + (high.Index - low.Index) / 2);
            SearchBetween(pair, low, middle);
            SearchBetween(pair, middle, high);
        }
    }

    private Point Look<TPair>(TPair pair, int i)
        where TPair : struct, IRisingPair
    {
        (double fitted, double observed) = pair.At(i);
        double gap = Math.Abs(fitted - observed);
        if (gap > largest)
        {
            largest = gap;
            witness = i;
        }

        return new Point(i, fitted, observed);
    }

    private readonly record struct Point(int Index, double Fitted, double Observed);
}
