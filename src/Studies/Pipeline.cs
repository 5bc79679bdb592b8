using System.Diagnostics;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Spreads;
using Tailsim.Analysis.Verdicts;
using Tailsim.Scenarios.Outputs;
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
        (SummaryTable summary, List<string> warnings) = summariser.Summarise(runner.Stored, progress, work.Cancellation);

        var outputs = new RequestedOutputs(scenario.Resolved, summary, summary.VariedKeys);
        outputs.Show(SpreadTable.Of(outputs.WantedSpreads, summary, runner.Stored, work));
        StoredRun Extend(Plan larger) => EarlierWork.Extend(scenario, larger, folder, work, progress);
        ClaimResult[] verdicts = settling is null
            ? [.. outputs.Claims.Select(new ClaimJudge(summary, runner.Stored, work).Judge)]
            : new Settler(scenario.Plan, settling, Extend, work).Settle(outputs.Claims, summary, runner.Stored);

        Timings timings = Timings.Of(scenario.Plan, runner.Done, work.Threads, clock.Elapsed);
        RunRecord record = RunRecords.Of(scenario, summary, command, timings) with { Claims = verdicts, Warnings = warnings };
        record = RunRecords.WithScripts(record, scenario.Plan, runner.Stored);
        return output.Publish(folder, new Results(record, summary, outputs));
    }
}
