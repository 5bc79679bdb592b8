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
    /// <summary>A runner that knows every valid block of the folder that this shard could use.</summary>
    public static Runner Resume(Scenario scenario, ResultFolder folder, Shard shard, WorkContext work)
    {
        new Format1Migration(folder.Blocks, work).Convert(scenario, RecordFile.TryRead(Path.Combine(folder.Location, RunRecord.FileName)));
        var runner = new Runner(scenario.Plan, folder.Blocks, work);
        runner.FindStored(shard);
        return runner;
    }

    /// <summary>Computes the missing blocks of a larger plan, which gives some of the scenario's rows more replicates.</summary>
    public static StoredRun Extend(Scenario scenario, Plan larger, ResultFolder folder, WorkContext work, Action<double> progress)
    {
        var runner = new Runner(larger, folder.Blocks, work);
        runner.FindStored(Shard.Everything);
        if (!runner.IsComplete)
        {
            Capacity.EnsureDisk(scenario, folder.Location, new Workload(larger).DiskBytes);
            runner.Compute(Shard.Everything, progress);
        }

        return runner.Stored;
    }
}
