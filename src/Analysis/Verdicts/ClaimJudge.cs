using Tailsim.Analysis.Measures;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>Judges claims on the scenario's own replicates.</summary>
internal sealed class ClaimJudge(SummaryTable summary, StoredRun stored, WorkContext work)
{
    public ClaimResult Judge(Claim claim)
    {
        var hearing = new Hearing(claim);
        hearing.Look(summary, stored, Hearing.Level, work);
        return ClaimWording.ResultOf(hearing, summary);
    }
}
