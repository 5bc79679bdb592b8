using Tailsim.Analysis.Measures;
using Tailsim.Distributions.Families;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>
/// The evidence on one claim. Its intervals are simultaneous: Student's t, with Bonferroni's allowance for the number of
/// comparisons. A comparison that is undecided can be looked at again, on more replicates.
/// </summary>
internal sealed class Hearing(Claim claim)
{
    /// <summary>The chance that any interval of a claim misses, over all its looks.</summary>
    public const double Level = 0.05;

    public const int BytesPerReplicate = 32;

    private readonly Evidence?[] evidence = new Evidence?[claim.Comparisons.Count];

    public Claim Claim => claim;

    public IEnumerable<Evidence> Evidence => evidence.OfType<Evidence>();

    /// <summary>The comparison on which the verdict turns.</summary>
    public Evidence Decisive
    {
        get
        {
            Evidence[] ranked = [.. Evidence.OrderBy(one => one.Sign).ThenBy(one => one.Strength)];
            return claim.Quantifier switch
            {
                Quantifier.All => ranked[0],
                Quantifier.Most => ranked[(ranked.Length - 1) / 2],
                _ => ranked[^1],
            };
        }
    }

    public Verdict Verdict =>
        Decisive.Sign switch
        {
            > 0 => Verdict.Reproduced,
            < 0 => Verdict.NotReproduced,
            _ => Verdict.Inconclusive,
        };

    /// <summary>The rows of the comparisons that are still undecided.</summary>
    public IEnumerable<SummaryRow> OpenRows =>
        Open.SelectMany(i => claim.Comparisons[i]).SelectMany(pair => new[] { pair.Subject, pair.Counterpart });

    private IEnumerable<int> Open => Enumerable.Range(0, evidence.Length).Where(i => evidence[i] is null or { Sign: 0 });

    /// <summary>Weighs the undecided comparisons, spending this much of the claim's level.</summary>
    public void Look(SummaryTable summary, StoredRun stored, double level, WorkContext work)
    {
        Dictionary<int, double> criticalValues = [];
        double CriticalValue(int freedom)
        {
            lock (criticalValues)
            {
                if (!criticalValues.TryGetValue(freedom, out double critical))
                {
                    critical = new StudentT(freedom).Quantile(level / 2 / evidence.Length);
                    criticalValues[freedom] = critical;
                }

                return critical;
            }
        }

        void Weigh(Contrast contrast, int i)
        {
            Comparison comparison = Comparison.Measure(claim, claim.Comparisons[i], contrast);
            evidence[i] = Verdicts.Evidence.Weigh(claim, comparison, CriticalValue(comparison.Freedom), summary);
        }

        Workers.Run([.. Open], work.Threads, () => new Contrast(summary, stored), Weigh, work.Cancellation);
    }
}
