using System.Diagnostics;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Spreads;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Layout;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>Takes a scenario through every stage: plan, samples, estimates, measures, verdicts, exhibits.</summary>
internal sealed class Pipeline(OutputFolder output, WorkContext work, Settling? settling = null)
{
    /// <summary>Simulates what is not stored yet, or everything if fresh. Progress runs from 0 to 1.</summary>
    public Results Run(Scenario scenario, string command, bool fresh, Action<double> progress)
    {
        using ResultFolder folder = output.Open(scenario);
        if (fresh)
        {
            folder.Blocks.Delete();
        }

        Runner runner = EarlierWork.Resume(scenario, folder, Shard.Everything, work);
        double share = runner.IsComplete ? 0 : runner.SimulationShare;
        runner.Compute(Shard.Everything, done => progress(share * done));
        return Finish(scenario, command, folder, runner, done => progress(share + (1 - share) * done));
    }

    /// <summary>From stored estimates, none of which is missing, to the files of results.</summary>
    public Results Finish(Scenario scenario, string command, ResultFolder folder, Runner runner, Action<double> progress)
    {
        var clock = Stopwatch.StartNew();
        var summariser = new Summariser(scenario.Plan, scenario.Measures, work.Threads);
        StoredRun stored = runner.Stored;
        (SummaryTable summary, List<string> warnings) = summariser.Summarise(scenario.Preview.Summary, stored, progress, work.Cancellation);

        Claim[] claims = scenario.Requests.ClaimsOn(summary);
        ExhibitSet exhibits = scenario.Requests.LayOut(summary, wanted => SpreadTable.Of(wanted, summary, stored, work));
        EnsureNoneIsEmpty(scenario, claims, exhibits);

        StoredRun Extend(Plan larger) => EarlierWork.Extend(scenario, larger, folder, work, progress);
        ClaimResult[] verdicts = new ClaimJudge(scenario.Plan, settling, Extend, work).Judge(claims, summary, stored);

        Timings timings = Timings.Of(scenario.Plan, runner.Done, work.Threads, clock.Elapsed);
        RunRecord record = RunRecords.Of(scenario, summary, command, timings) with { Claims = verdicts, Warnings = warnings };
        record = RunRecords.WithScripts(record, scenario.Plan, stored);
        return output.Publish(folder, new Results(record, summary, exhibits, scenario.Requests.Commentary));
    }

    /// <summary>A selection such as <c>k: best</c> may turn out to leave no rows, which the blank summary cannot show.</summary>
    private static void EnsureNoneIsEmpty(Scenario scenario, Claim[] claims, ExhibitSet exhibits)
    {
        bool hasEmptyClaim = claims.SelectMany(claim => claim.Parts).Any(part => part.Comparisons.Count == 0);
        if (hasEmptyClaim || (exhibits.Requested ?? []).Any(chart => chart.Panels.Count == 0))
        {
            scenario.NamePlace.Problems.ThrowIfAny();
        }
    }
}
