using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>The pipeline split in two: shards that only simulate, and a merge that only finishes.</summary>
internal sealed class ShardedRuns(OutputFolder output, WorkContext work)
{
    /// <summary>Returns the number of replicates computed. Fresh recomputes this shard's blocks, and leaves the others' alone.</summary>
    public long Run(Scenario scenario, Shard shard, bool fresh, Action<double> progress)
    {
        using ResultFolder folder = output.Open(scenario, shared: true);
        new ShardNotes(folder.Blocks).Write(shard, scenario.Overrides, scenario.Plan.ScriptHashes());
        Runner runner = fresh ? new Runner(scenario.Plan, folder.Blocks, work) : EarlierWork.Resume(scenario, folder, shard, work);
        runner.Compute(shard, progress);
        return runner.Done.Replicates;
    }

    /// <summary>The shards, of this many, that still have work. Loading the scripts can show that more of them have.</summary>
    public IReadOnlyList<int> Missing(Scenario scenario, int shards, bool loadsScripts)
    {
        if (!Directory.Exists(output.FolderOf(scenario)))
        {
            return new Runner(scenario.Plan, output.BlocksOf(scenario), work).MissingShards(shards);
        }

        using ResultFolder folder = output.Open(scenario, shared: true);
        Runner runner = EarlierWork.Find(scenario, folder, Shard.Everything, work);
        runner.RetryFailures();
        if (loadsScripts)
        {
            runner.CheckInputs();
        }

        return runner.MissingShards(shards);
    }

    /// <summary>Finishes from stored blocks alone, or says which of this many shards are missing.</summary>
    public Results Merge(Scenario scenario, string command, int shards, Action<double> progress)
    {
        Capacity.EnsureMemory(scenario, work.Threads, summarises: true);
        using ResultFolder folder = output.Open(scenario);
        Runner runner = EarlierWork.Find(scenario, folder, Shard.Everything, work);
        if (!runner.IsComplete)
        {
            throw Incomplete(scenario, command, [.. runner.MissingShards(shards).Select(index => new Shard(index, shards))], runner.Stored);
        }

        return new Pipeline(output, work).Finish(scenario, command, folder, runner, progress);
    }

    private InputException Incomplete(Scenario scenario, string command, Shard[] missing, StoredRun stored)
    {
        string which = missing.Length == 1 ? $"shard {missing[0]}" : $"shards {string.Join(", ", missing)}";
        string fix = missing.Length == 1 ? "Copy its folder in, or run it" : "Copy their folders in, or run each";
        var notes = new ShardNotes(output.BlocksOf(scenario));
        Dictionary<string, string> hashes = scenario.Plan.ScriptHashes();
        static string Outdated(Shard shard, string file) => $"shard {shard} ran another version of {file}";
        string[] outdated = [.. missing.SelectMany(shard => notes.OtherVersions(shard, hashes), Outdated)];
        if (outdated.Length == 0 && stored.Distinct.SelectMany(estimates => estimates.ChangedFiles).FirstOrDefault() is { } helper)
        {
            outdated = [$"{which} ran another version of {helper}"];
        }

        if (outdated.Length > 0)
        {
            return new InputException(
                $"{scenario.Origin}: {string.Join(", ", outdated.Take(5))} than the one here now, and versions are never merged. "
                    + $"Put that version back, or run {which} with this one, as in: {command} --shard {missing[0]}"
            );
        }

        return new InputException(
            $"{scenario.Origin}: missing from {output.Location}, or unfinished, or run with other settings: {which}. "
                + $"{fix} as in: {command} --shard {missing[0]}"
        );
    }
}
