using Tailsim.Analysis.Measures;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>How far claims are settled.</summary>
/// <param name="MostReplicates">Of any setting; null for <see cref="DefaultFactor"/> times its own.</param>
internal sealed record Settling(int? MostReplicates)
{
    public const int DefaultFactor = 64;
}

/// <summary>
/// Judges claims on more and more replicates, four times as many at each look, until they are decided or the cap is reached.
/// The looks spend a half, a quarter, an eighth … of a claim's level, so a verdict stands whatever the cap.
/// </summary>
/// <param name="plan">The scenario's own.</param>
/// <param name="settling">The cap.</param>
/// <param name="compute">Computes whatever of a plan is not stored yet.</param>
/// <param name="work">The threads.</param>
internal sealed class Settler(Plan plan, Settling settling, Func<Plan, StoredRun> compute, WorkContext work)
{
    private const int Growth = 4;

    public ClaimResult[] Settle(IReadOnlyList<Claim> claims, SummaryTable summary, StoredRun stored)
    {
        Hearing[] hearings = [.. claims.Select(claim => new Hearing(claim))];
        LookAt(hearings, summary, stored, look: 0);
        for (int look = 1; ; look++)
        {
            Hearing[] open = [.. hearings.Where(hearing => hearing.Verdict == Verdict.Inconclusive && CanGrow(hearing, look))];
            if (open.Length == 0)
            {
                break;
            }

            HashSet<SummaryRow> rows = [.. open.SelectMany(hearing => RowsNeeded(hearing, summary))];
            var extension = new Extension(plan, rows, setting => ReplicatesAt(look, setting.Replicates));
            StoredRun extended = compute(extension.Plan);
            LookAt(open, extension.Summarise(summary, extended, work), extended, look);
        }

        return [.. hearings.Select(hearing => ClaimWording.ResultOf(hearing, summary) with { Replicates = MostReplicates(hearing) })];
    }

    private static int MostReplicates(Hearing hearing) => hearing.Evidence.Max(evidence => evidence.Comparison.Replicates);

    /// <summary>Roughness also reads the row before.</summary>
    private static IEnumerable<SummaryRow> RowsNeeded(Hearing hearing, SummaryTable summary)
    {
        bool readsSteps = hearing.Claim.Measure.Names.Concat(hearing.Claim.Other.Names).Contains(Claim.Roughness);
        IEnumerable<SummaryRow> stepping = hearing.OpenRows.Where(row => readsSteps && row.PositionInGrid > 0);
        return hearing.OpenRows.Concat(stepping.Select(row => summary.Rows[row.Position - 1]));
    }

    private void LookAt(Hearing[] hearings, SummaryTable summary, StoredRun stored, int look)
    {
        foreach (Hearing hearing in hearings)
        {
            hearing.Look(summary, stored, Hearing.Level / Math.Pow(2, look + 1), work);
        }
    }

    /// <summary>More replicates cannot help a comparison that has no truth or no interval to go by.</summary>
    private bool CanGrow(Hearing hearing, int look)
    {
        IEnumerable<Comparison> open = hearing.Evidence.Where(evidence => evidence.Sign == 0).Select(evidence => evidence.Comparison);
        bool hasHope = open.Any(comparison => !double.IsNaN(comparison.Measured - comparison.Target));
        IEnumerable<int> own = hearing.OpenRows.Select(row => row.Setting.Replicates).Distinct();
        return hasHope && own.Any(replicates => ReplicatesAt(look, replicates) > ReplicatesAt(look - 1, replicates));
    }

    private int ReplicatesAt(int look, int own)
    {
        double cap = settling.MostReplicates ?? Math.Min((double)own * Settling.DefaultFactor, Limits.Replicates);
        return (int)Math.Max(own, Math.Min(cap, own * Math.Pow(Growth, look)));
    }
}
