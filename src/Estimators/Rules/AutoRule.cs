namespace Tailsim.Estimators.Rules;

/// <summary>The rule auto: <see cref="StableIndex"/>, among the candidates that <see cref="CandidateScreen"/> allows.</summary>
internal sealed class AutoRule
{
    // With fewer values than this above the heaps, the data are too coarse.
    private const int MinAboveHeaps = 10;

    private readonly EstimatorDefinition definition;
    private readonly StableIndex stable;
    private readonly CandidateState[] states;

    public AutoRule(EstimatorDefinition definition, int n)
    {
        this.definition = definition;
        stable = new StableIndex(n, definition.Index);
        states = new CandidateState[stable.Candidates.Length];
    }

    /// <summary>The chosen position among the candidates, or else why there is none.</summary>
    /// <param name="sample">What the path was taken on.</param>
    /// <param name="indices">The candidates as the estimator got them: for a survey, as the sample's ranks.</param>
    /// <param name="estimates">The path.</param>
    public (int Position, Cause? Failure) Choose(RankedSample sample, ReadOnlySpan<int> indices, ReadOnlySpan<double> estimates)
    {
        sample = definition.NeedsPopulation ? sample.Population! : sample;
        if (sample.Count == 0)
        {
            return (0, Cause.TooFewValues);
        }

        bool byK = definition.Index == IndexKind.K;
        bool readsStatus = sample.HasStatus && definition.MayReadStatus;
        ReadOnlySpan<double> z = byK ? sample.Values[..Math.Min(sample.Count, indices[^1] + 1)] : sample.Values;
        if (CandidateScreen.IsCapped(z, readsStatus ? sample.Observed : []))
        {
            return (0, Cause.TiedValues);
        }

        if (!byK)
        {
            return (stable.Choose(estimates), null);
        }

        Array.Clear(states);
        CandidateScreen.MarkHeaps(z, indices, states);
        if (readsStatus)
        {
            // The last candidate is ¾n, also where n counts a survey's sample.
            CandidateScreen.MarkTooFewEvents(sample, indices, StableIndex.LeastK(indices[^1] / 0.75), states);
        }

        return ChooseAmongAllowed(indices, estimates, isAllCensored: readsStatus && !sample.Observed[..z.Length].Contains(true));
    }

    private (int Position, Cause? Failure) ChooseAmongAllowed(ReadOnlySpan<int> indices, ReadOnlySpan<double> estimates, bool isAllCensored)
    {
        int last = states.AsSpan().LastIndexOfAnyExcept(CandidateState.InHeap);
        bool endsInHeap = last < states.Length - 1;
        if (isAllCensored)
        {
            return (0, Cause.AllCensored);
        }

        if (endsInHeap && (last < 0 || indices[last] < MinAboveHeaps))
        {
            return (0, Cause.TiedValues);
        }

        // Where the path ends in a heap, such as zeros, the values above it are in effect the sample.
        int position = stable.Choose(estimates, states, endsInHeap ? stable.Candidates[last] : null);
        if (states[position] == CandidateState.Allowed)
        {
            return (position, null);
        }

        return (0, states[last] == CandidateState.TooFewEvents ? Cause.TooFewEvents : CauseAt(last, estimates));
    }

    private static Cause CauseAt(int position, ReadOnlySpan<double> estimates) =>
        double.IsNaN(estimates[position]) ? Causes.Of(estimates[position]) : Cause.TiedValues;
}
