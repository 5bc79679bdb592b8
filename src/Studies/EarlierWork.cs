using Tailsim.Analysis.Records;
using Tailsim.Scenarios;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>Finds what earlier runs have stored for a scenario.</summary>
internal static class EarlierWork
{
    /// <summary>A runner that knows every sound block of the folder that this shard could use.</summary>
    public static Runner Resume(Scenario scenario, ResultFolder folder, Shard shard, WorkContext work)
    {
        var migration = new Format1Migration(folder.Blocks, work);
        migration.Convert(scenario.Plan);
        if (Format1Plan(scenario, folder) is { } earlier)
        {
            migration.Convert(earlier);
        }

        var runner = new Runner(scenario.Plan, folder.Blocks, work);
        runner.FindStored(shard);
        return runner;
    }

    /// <summary>Computes what is not stored yet of a plan that gives some of the scenario's rows more replicates.</summary>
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

    /// <summary>
    /// Format 1 keyed a setting by all its estimators, so if the scenario has gained one, only its earlier text finds the blocks.
    /// </summary>
    private static Plan? Format1Plan(Scenario scenario, ResultFolder folder)
    {
        if (RecordFile.TryRead(Path.Combine(folder.Location, RunRecord.FileName)) is not { FormatVersion: 1 } record)
        {
            return null;
        }

        try
        {
            return ScenarioReader.Read(record.Source, scenario.Origin, scenario.Catalogue, new Overrides(record.Seed)).Plan;
        }
        catch (InputException)
        {
            // It names what this catalogue lacks, so its blocks can be of no use here.
            return null;
        }
    }
}
