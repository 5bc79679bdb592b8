using Tailsim.Analysis.Measures;
using Tailsim.Distributions.Families;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>
/// The evidence on one claim. Its intervals are simultaneous: Student's t, with Bonferroni's allowance for the number of
/// comparisons in all its parts. A comparison that is undecided can be looked at again, on more replicates.
/// </summary>
internal sealed class Hearing(Claim claim)
{
    /// <summary>The chance that any interval of a claim misses, over all its looks.</summary>
    public const double Level = 0.05;

    public const int BytesPerReplicate = 32;

    private readonly Part[] parts = [.. claim.Also.Prepend(claim).Select(part => new Part(part))];

    public Claim Claim => claim;

    /// <summary>The claim itself or one of its further parts: that which fares worst.</summary>
    public Claim DecisivePart => Weakest.Claim;

    /// <summary>That of the decisive part.</summary>
    public IEnumerable<Evidence> Evidence => Weakest.Evidence.OfType<Evidence>();

    /// <summary>The comparison on which the verdict turns.</summary>
    public Evidence Decisive => Weakest.Decisive;

    public Verdict Verdict =>
        Decisive.Sign switch
        {
            > 0 => Verdict.Reproduced,
            < 0 => Verdict.NotReproduced,
            _ => Verdict.Inconclusive,
        };

    /// <summary>The rows of the comparisons that are still undecided.</summary>
    public IEnumerable<SummaryRow> OpenRows =>
        Open.SelectMany(open => open.Part.Claim.Comparisons[open.Index]).SelectMany(pair => new[] { pair.Subject, pair.Counterpart });

    private Part Weakest => parts.MinBy(part => (part.Decisive.Sign, part.Decisive.Strength))!;

    private IEnumerable<(Part Part, int Index)> Open => parts.SelectMany(part => part.Open.Select(index => (part, index)));

    /// <summary>Weighs the undecided comparisons, spending this much of the claim's level.</summary>
    public void Look(SummaryTable summary, StoredRun stored, double level, WorkContext work)
    {
        int comparisons = parts.Sum(part => part.Evidence.Length);
        Dictionary<int, double> criticalValues = [];
        double CriticalValue(int freedom)
        {
            lock (criticalValues)
            {
                if (!criticalValues.TryGetValue(freedom, out double critical))
                {
                    critical = new StudentT(freedom).Quantile(level / 2 / comparisons);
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

        /// <summary>A part that is decided needs no more of its comparisons.</summary>
        public IEnumerable<int> Open =>
            Evidence.Contains(null) || Decisive.Sign == 0
                ? Enumerable.Range(0, Evidence.Length).Where(index => Evidence[index] is null or { Sign: 0 })
                : [];
    }
}
