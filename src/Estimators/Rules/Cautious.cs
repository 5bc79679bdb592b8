using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Rules;

/// <summary>
/// The rule cautious, which is made for intervals that cover. It takes k = 3√n, or √n for the estimators that fit a Pareto tail.
/// At that rate the bias stays a fixed share of the standard error when ρ = −½, and a falling share for any lower ρ.
/// The choice depends on the sample and the kind of fit, and never on the estimates. docs/choosing-k.md has the evidence.
/// </summary>
internal static class Cautious
{
    private const double GeneralFactor = 3;
    private const double ParetoFactor = 1;

    // Small samples get this many events, unless that is over half of all.
    private const int UsualMinEvents = 10;

    // There is no choice with fewer events, or fewer distinct values, over the threshold.
    private const int MinEvents = 5;
    private const int MinDistinct = 5;

    /// <summary>The sample must be drawn whole.</summary>
    public static IndexChoice Choose(RankedSample sample, EstimatorDefinition definition)
    {
        ReadOnlySpan<double> z = sample.Values;
        ReadOnlySpan<bool> observed = sample.HasStatus ? sample.Observed : [];
        if (z.Length < 2 * MinEvents)
        {
            return IndexChoice.None(Cause.TooFewValues);
        }

        if (CandidateScreen.IsCapped(z, observed))
        {
            return IndexChoice.None(Cause.TiedValues);
        }

        if (definition.Index == IndexKind.M)
        {
            return new IndexChoice((int)Math.Sqrt(z.Length));
        }

        if (definition.NeedsLargeK)
        {
            int large = (int)Math.Pow(sample.Positives, 0.999);
            return large < 2 ? IndexChoice.None(Cause.ThresholdNotPositive) : new IndexChoice(large);
        }

        // A script that takes k expects the threshold z_(k+1).
        bool takesThreshold = definition.IsBuiltIn && definition.AcceptsThresholds;
        IndexChoice choice = ByEvents(sample, observed, fitsPareto: definition.IsFor is { Min: 0, Max: > 0 });
        choice = choice.Failure is null && IsRoundedNear(z, choice.Index) ? BetweenSteps(z, choice.Index) : choice;
        return takesThreshold ? choice : choice with { Threshold = null };
    }

    /// <summary>Zeros, as of dry days or of policies without a claim, do not count. Nor do negative values for a Pareto fit.</summary>
    private static IndexChoice ByEvents(RankedSample sample, ReadOnlySpan<bool> observed, bool fitsPareto)
    {
        int n = sample.Count;
        int firstNegative = fitsPareto ? n : Ranking.CountOver(sample.Values, -double.Epsilon);
        int values = sample.Positives + n - firstNegative;
        if (values < 2 * MinEvents)
        {
            return IndexChoice.None(fitsPareto ? Cause.ThresholdNotPositive : Cause.TooFewValues);
        }

        int events = observed.IsEmpty ? values : observed[..sample.Positives].Count(true) + observed[firstNegative..].Count(true);
        double byRate = (fitsPareto ? ParetoFactor : GeneralFactor) * Math.Sqrt(events);
        int wanted = Math.Min(Math.Max((int)byRate, UsualMinEvents), events / 2);
        if (wanted < MinEvents)
        {
            return IndexChoice.None(Cause.TooFewEvents);
        }

        return new IndexChoice(observed.IsEmpty ? wanted : CandidateScreen.RanksFor(observed, wanted));
    }

    /// <summary>Whether a tenth or more of the values from rank k/2 to 2k equal the one above. Fewer ties can be chance.</summary>
    private static bool IsRoundedNear(ReadOnlySpan<double> z, int k)
    {
        ReadOnlySpan<double> near = z[(k / 2)..(int)Math.Min(z.Length, 2L * k)];
        int ties = 0;
        for (int i = 1; i < near.Length; i++)
        {
            ties += near[i] == near[i - 1] ? 1 : 0;
        }

        return 10L * ties >= near.Length;
    }

    /// <summary>
    /// A rounded value stands for all within half a step of it, so the threshold goes halfway between two distinct values.
    /// It takes the side of the run of ties at z_(k+1) whose count is nearer to k in ratio, and the upper side of a heap.
    /// </summary>
    private static IndexChoice BetweenSteps(ReadOnlySpan<double> z, int k)
    {
        Span<CandidateState> state = [CandidateState.Allowed];
        CandidateScreen.MarkHeaps(z, [k], state);
        int above = Ranking.CountOver(z, z[k]);
        int below = CandidateScreen.RunEnd(z, k);
        bool staysAbove = state[0] == CandidateState.InHeap || below == z.Length || (long)k * k <= (long)above * below;

        int enough = 0;
        for (int distinct = 0; distinct < MinDistinct && enough < z.Length; distinct++)
        {
            enough = CandidateScreen.RunEnd(z, enough);
        }

        int count = Math.Max(staysAbove ? above : below, enough);
        return count == z.Length ? IndexChoice.None(Cause.TiedValues) : new IndexChoice(count, z[count - 1] / 2 + z[count] / 2);
    }
}
