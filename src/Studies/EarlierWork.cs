using Tailsim.Analysis.Records;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Legacy;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>Finds what earlier runs have stored for a scenario.</summary>
internal static class EarlierWork
{
    /// <summary>A runner that knows every valid block of the folder that this shard could use. It runs no script.</summary>
    public static Runner Find(Scenario scenario, ResultFolder folder, Shard shard, WorkContext work)
    {
        new Format1Migration(folder.Blocks, work).Convert(scenario, RecordFile.TryRead(Path.Combine(folder.Location, RunRecord.FileName)));
        new UntrackedBlocks(scenario.Plan, folder.Blocks, work).Convert();
        var runner = new Runner(scenario.Plan, folder.Blocks, work);
        runner.FindStored(shard);
        return runner;
    }

    /// <summary>As <see cref="Find"/>, but without the blocks that the scripts would compute differently today.</summary>
    public static Runner Resume(Scenario scenario, ResultFolder folder, Shard shard, WorkContext work)
    {
        Runner runner = Find(scenario, folder, shard, work);
        runner.RetryFailures();
        runner.CheckInputs();
        new UntrackedBlocks(scenario.Plan, folder.Blocks, work).Check(runner);
        return runner;
    }

    /// <summary>Computes the missing blocks of a larger plan, which gives some of the scenario's rows more replicates.</summary>
    public static StoredRun Extend(Scenario scenario, Plan larger, ResultFolder folder, WorkContext work, Action<double> progress)
    {
        var untracked = new UntrackedBlocks(larger, folder.Blocks, work);
        untracked.Convert();
        var runner = new Runner(larger, folder.Blocks, work);
        runner.FindStored(Shard.Everything);
        runner.Drop(block => block.Has(LogKind.Retry) && block.Range.First >= scenario.Settings.Max(setting => setting.Replicates));
        runner.CheckInputs();
        untracked.Check(runner);
        if (!runner.IsComplete)
        {
            Capacity.EnsureDisk(scenario, folder.Location, new Workload(larger).DiskBytes);
            runner.Compute(Shard.Everything, progress);
        }

        return runner.Stored;
    }
}
