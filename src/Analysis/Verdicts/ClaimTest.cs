using Tailsim.Analysis.Measures;
using Tailsim.Distributions.Families;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>
/// The test of one claim. Its intervals are simultaneous: Student's t, with Bonferroni's allowance for the number of
/// comparisons in all its parts. An undecided comparison can be tested again in a later round, on more replicates.
/// </summary>
/// <param name="claim">A claim, or its piece for one value of <c>for-each</c>.</param>
/// <param name="pieces">How many pieces share the claim's level.</param>
internal sealed class ClaimTest(Claim claim, int pieces)
{
    /// <summary>The chance that any interval of a claim misses, over all its rounds.</summary>
    public const double Level = 0.05;

    private readonly Part[] parts = [.. claim.Parts.Select(part => new Part(part))];

    public Claim Claim => claim;

    /// <summary>A fault in the script that drew some of its samples. The errors are then unknown, so nothing can be decided.</summary>
    public ScriptFault? Fault { get; init; }

    /// <summary>The claim itself or one of its further parts: the one with the weakest evidence.</summary>
    public Claim DecisivePart => Weakest.Claim;

    /// <summary>The outcomes of the decisive part's comparisons.</summary>
    public IEnumerable<Evidence> Evidence => Weakest.Evidence.OfType<Evidence>();

    /// <summary>The comparison that decides the verdict.</summary>
    public Evidence Decisive => Weakest.Decisive;

    public Verdict Verdict =>
        (Fault is null ? Decisive.Sign : 0) switch
        {
            > 0 => Verdict.Reproduced,
            < 0 => Verdict.NotReproduced,
            _ => Verdict.Inconclusive,
        };

    /// <summary>The largest number of replicates behind any comparison.</summary>
    public int Replicates => parts.SelectMany(part => part.Evidence).Max(evidence => evidence!.Comparison.Replicates);

    /// <summary>Whether an undecided comparison has a value on both sides. If none has, more replicates cannot help.</summary>
    public bool CanBeDecided =>
        Fault is null
        && Open.Select(open => open.Part.Evidence[open.Index]!.Comparison).Any(one => !double.IsNaN(one.Measured - one.Target));

    /// <summary>The rows that the next round reads.</summary>
    public IEnumerable<SummaryRow> RowsNeeded(SummaryTable summary)
    {
        IEnumerable<SummaryRow> ReadAt(SummaryRow row, Measure measure) =>
            measure.ReadsPreviousRow && row.PositionInGrid > 0 ? [row, summary.Rows[row.Position - 1]] : [row];
        IEnumerable<SummaryRow> ReadBy(Claim part, int index) =>
            part.Comparisons[index].SelectMany(pair => ReadAt(pair.Subject, part.Measure).Concat(ReadAt(pair.Counterpart, part.Other)));
        return Open.SelectMany(open => ReadBy(open.Part.Claim, open.Index));
    }

    private Part Weakest => parts.MinBy(part => (part.Decisive.Sign, part.Decisive.Strength))!;

    private IEnumerable<(Part Part, int Index)> Open => parts.SelectMany(part => part.Open.Select(index => (part, index)));

    /// <summary>Tests the undecided comparisons, using this much of the claim's level.</summary>
    public void RunRound(SummaryTable summary, StoredRun stored, double level, WorkContext work)
    {
        int comparisons = parts.Sum(part => part.Evidence.Length);
        Dictionary<int, double> criticalValues = [];
        double CriticalValue(int freedom)
        {
            lock (criticalValues)
            {
                if (!criticalValues.TryGetValue(freedom, out double critical))
                {
                    critical = new StudentT(freedom).Quantile(level / 2 / pieces / comparisons);
                    criticalValues[freedom] = critical;
                }

                return critical;
            }
        }

        void Weigh(Contrast contrast, (Part Part, int Index) open)
        {
            Claim part = open.Part.Claim;
            Comparison comparison = Comparison.Measure(part, part.Comparisons[open.Index], contrast);
            open.Part.Evidence[open.Index] = Verdicts.Evidence.Weigh(part, comparison, CriticalValue(comparison.Freedom), summary);
        }

        Workers.Run([.. Open], work.Threads, () => new Contrast(summary, stored), Weigh, work.Cancellation);
    }

    private sealed class Part(Claim claim)
    {
        public Claim Claim => claim;

        public Evidence?[] Evidence { get; } = new Evidence?[claim.Comparisons.Count];

        public Evidence Decisive =>
            Evidence.OfType<Evidence>().OrderBy(one => one.Sign).ThenBy(one => one.Strength).ElementAt(^claim.Needed);

        /// <summary>The comparisons still to be tested. A part that is decided has none.</summary>
        public IEnumerable<int> Open =>
            Evidence.Contains(null) || Decisive.Sign == 0
                ? Enumerable.Range(0, Evidence.Length).Where(index => Evidence[index] is null or { Sign: 0 })
                : [];
    }
}
