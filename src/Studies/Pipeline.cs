using System.Diagnostics;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Scenarios.Outputs;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>Takes a scenario through every stage: plan, samples, estimates, measures, verdicts, exhibits.</summary>
internal sealed class Pipeline(OutputFolder output, WorkContext work)
{
    /// <summary>Simulates what is not stored yet, or everything if fresh. Progress runs from 0 to 1.</summary>
    public Results Run(Scenario scenario, string command, bool fresh, Action<double> progress)
    {
        using ResultFolder folder = output.Open(scenario);
        if (fresh)
        {
            folder.Blocks.Delete();
        }

        Runner runner = EarlierWork.Resume(scenario, folder, work);
        double share = runner.IsComplete ? 0 : Workload.SimulationShare(scenario.Plan);
        runner.Compute(done => progress(share * done));
        return Finish(scenario, command, folder, runner, done => progress(share + (1 - share) * done));
    }

    /// <summary>From stored estimates, none of which is missing, to the files of results.</summary>
    public Results Finish(Scenario scenario, string command, ResultFolder folder, Runner runner, Action<double> progress)
    {
        var clock = Stopwatch.StartNew();
        IReadOnlyList<StoredEstimates> estimates = runner.Estimates();
        (SummaryTable summary, List<string> warnings) = Summariser.Summarise(scenario.Plan, estimates, work.Threads, progress, work.Cancellation);

        var outputs = new RequestedOutputs(scenario.Resolved, summary, summary.VariedKeys);
        var judge = new ClaimJudge(summary, estimates, work.Threads, work.Cancellation);
        ClaimResult[] verdicts = [.. outputs.Claims.Select(judge.Judge)];

        Timings timings = Timings.Of(scenario.Plan, runner.Done, work.Threads, clock.Elapsed);
        RunRecord record = RunRecords.Of(scenario, command, timings) with { Claims = verdicts, Warnings = warnings };
        return output.Publish(folder, new Results(record, summary, outputs));
    }
}
