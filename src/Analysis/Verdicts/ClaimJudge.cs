using Tailsim.Analysis.Measures;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>Asks for inconclusive claims to be tested on more replicates.</summary>
/// <param name="MaxReplicates">For any setting; null for <see cref="DefaultFactor"/> times the setting's own.</param>
internal sealed record Settling(int? MaxReplicates)
{
    public const int DefaultFactor = 64;
}

/// <summary>
/// Judges claims. To settle them it adds rounds, each with four times as many replicates, until they are decided or the maximum is
/// reached. The rounds then use a half, a quarter, an eighth … of a claim's level, so a verdict does not depend on the maximum.
/// </summary>
/// <param name="plan">The scenario's own.</param>
/// <param name="settling">Null for a single round.</param>
/// <param name="compute">Computes whatever of a plan is not stored yet.</param>
/// <param name="work">The threads.</param>
internal sealed class ClaimJudge(Plan plan, Settling? settling, Func<Plan, StoredRun> compute, WorkContext work)
{
    private const int Growth = 4;

    public ClaimResult[] Judge(IReadOnlyList<Claim> claims, SummaryTable summary, StoredRun stored)
    {
        ClaimTest[] TestsOf(Claim[] own) => [.. own.Select(one => new ClaimTest(one, own.Length) { Fault = FaultBehind(one, stored) })];
        Claim[][] pieces = [.. claims.Select(ClaimSplit.Pieces)];
        ClaimTest[][] testsOfClaims = [.. pieces.Select(TestsOf)];
        ClaimTest[] tests = [.. testsOfClaims.SelectMany(own => own)];
        RunRound(tests, summary, stored, round: 0);
        for (int round = 1; settling is not null; round++)
        {
            ClaimTest[] open = [.. tests.Where(test => test.Verdict == Verdict.Inconclusive && CanGrow(test, summary, round))];
            if (open.Length == 0)
            {
                break;
            }

            HashSet<SummaryRow> rows = [.. open.SelectMany(test => test.RowsNeeded(summary))];
            var extra = new ExtraReplicates(plan, rows, setting => ReplicatesAt(round, setting.Replicates));
            StoredRun extended = compute(extra.Plan);
            RunRound(open, extra.Summarise(summary, extended, work), extended, round);
        }

        ClaimResult ResultOf(ClaimTest test) =>
            ClaimWording.ResultOf(test, summary) with { Replicates = settling is null ? null : test.Replicates };
        return [.. claims.Select((claim, i) => ClaimSplit.Combine(claim, pieces[i], [.. testsOfClaims[i].Select(ResultOf)], summary))];
    }

    private static ScriptFault? FaultBehind(Claim claim, StoredRun stored) =>
        claim.Parts.SelectMany(part => part.Comparisons)
            .SelectMany(pairs => pairs)
            .SelectMany(pair => new[] { pair.Subject.Estimator, pair.Counterpart.Estimator })
            .Distinct()
            .SelectMany(estimator => stored[estimator].Faults)
            .FirstOrDefault(fault => fault.SpoilsErrors());

    private void RunRound(ClaimTest[] tests, SummaryTable summary, StoredRun stored, int round)
    {
        double level = settling is null ? ClaimTest.Level : ClaimTest.Level / Math.Pow(2, round + 1);
        foreach (ClaimTest test in tests)
        {
            test.RunRound(summary, stored, level, work);
        }
    }

    private bool CanGrow(ClaimTest test, SummaryTable summary, int round)
    {
        IEnumerable<int> own = test.RowsNeeded(summary).Select(row => row.Setting.Replicates).Distinct();
        return test.CanBeDecided && own.Any(replicates => ReplicatesAt(round, replicates) > ReplicatesAt(round - 1, replicates));
    }

    private int ReplicatesAt(int round, int own)
    {
        double maximum = settling?.MaxReplicates ?? Math.Min((double)own * Settling.DefaultFactor, Limits.Replicates);
        return (int)Math.Max(own, Math.Min(maximum, own * Math.Pow(Growth, round)));
    }
}
