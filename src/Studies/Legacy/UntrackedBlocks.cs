using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Legacy;

/// <summary>
/// Takes over scripted blocks that do not list their inputs. Their key lacks the script's folder, the names under depends and the kind
/// of index, and the files that the script loaded are unknown, so two of their replicates are computed again as a check.
/// </summary>
internal sealed partial class UntrackedBlocks(Plan plan, BlockStore store, WorkContext work)
{
    // Another processor or interpreter may round differently.
    private const double Tolerance = 1e-8;

    private const string Unchecked = "results that an earlier release stored are used without a check: ";

    /// <summary>Moves them to the present keys, marked as unchecked, unless different estimators had one key. It runs no script.</summary>
    public void Convert()
    {
        if (!plan.ScriptFiles().Any())
        {
            return;
        }

        var present = new StoredRun(plan);
        var released = new StoredRun(plan, AsReleased);
        IEnumerable<EstimatorRecord> estimators = plan.Settings.SelectMany(setting => setting.Estimators).Select(method => method.Info);
        var block = new Block();
        foreach (IGrouping<UInt128, StoredEstimates> owners in estimators.GroupBy(one => released[one].Key, one => present[one]))
        {
            if (owners.DistinctBy(estimates => estimates.Key).ToList() is [var only] && only.Key != owners.Key)
            {
                store.RangesOf(owners.Key).ToList().ForEach(range => Move(owners.Key, range, only, block));
            }
        }
    }

    /// <summary>Logs the inputs in the unchecked blocks that the scripts reproduce, and has the runner drop the others.</summary>
    public void Check(Runner runner)
    {
        StoredEstimates[] open = [.. runner.Stored.Distinct.Where(estimates => estimates.Blocks.Any(IsUnchecked))];
        ConcurrentBag<StoredEstimates> wrong = [];
        foreach (StoredEstimates[] group in open.GroupBy(FilesOf).Select(group => group.ToArray()))
        {
            try
            {
                using ScriptHost host = plan.NewHost(work with { Warn = _ => { } });
                new RepeatabilityCheck(plan, host, work).Run(group, interpreters: 1);
                Workers.Run(group, work.Threads, estimates => Check(estimates, host, wrong), work.Cancellation);
            }
            catch (InputException error)
            {
                work.Warn(Unchecked + error.Message);
            }
        }

        foreach (StoredEstimates estimates in open.Intersect(wrong))
        {
            work.Warn(
                $"{estimates.Setting.Info}: the results of {estimates.Estimator.Info.Label} that an earlier release stored differ from "
                + "what the script gives today, so they are computed again"
            );
        }

        HashSet<StoredBlock> dropped = [.. wrong.SelectMany(estimates => estimates.Blocks.Where(IsUnchecked))];
        runner.Drop(dropped.Contains);
    }

    private static (ScriptFile?, ScriptFile?) FilesOf(StoredEstimates estimates) =>
        (estimates.Setting.Sampling.Population.Script?.File, estimates.Estimator.Script?.Function.File);

    private static bool IsUnchecked(StoredBlock block) => block.Has(LogKind.Unchecked);

    private static string AsReleased(string identity, Setting setting, PlannedMethod method)
    {
        static string CodeOf(ScriptFunction function)
        {
            IEnumerable<string> hashes = function.Dependencies.Select(file => file.Hash).Order(StringComparer.Ordinal);
            return $"{function.File.Language.Name}:{string.Join('+', hashes.Prepend(function.File.Hash))}";
        }

        if (method.Script?.Function is { } own)
        {
            string fingerprint = $"{CodeOf(own)}:{own.Keys.Identity}";
            identity = identity.Replace(method.Method.Definition.Fingerprint, fingerprint, StringComparison.Ordinal);
        }

        ScriptFunction? population = setting.Sampling.Population.Script;
        return population is null ? identity : identity.Replace(population.CodeIdentity, CodeOf(population), StringComparison.Ordinal);
    }

    private static BlockHeader HeaderOf(UInt128 key, ReplicateRange range, StoredEstimates estimates) =>
        new(key, range, estimates.Estimator.Points.Count);

    private static bool Agree(double stored, double today) =>
        stored.Equals(today) || Math.Abs(stored - today) <= Tolerance * Math.Max(Math.Abs(stored), Math.Abs(today));

    /// <summary>The errors that say that a package or a file was missing. Those blocks stored them as any other.</summary>
    [GeneratedRegex("(ModuleNotFound|Import|FileNotFound|Permission|OS)Error|there is no package called|namespace load failed|cannot open")]
    private static partial Regex MachineError();

    private void Move(UInt128 key, ReplicateRange range, StoredEstimates estimates, Block block)
    {
        string path = store.PathOf(key, range);
        try
        {
            if (block.Load(path, HeaderOf(key, range, estimates)) is { } damage)
            {
                work.Warn(BlockSearch.DamageWarning(path, damage));
            }
            else if (!File.Exists(store.PathOf(estimates.Key, range)))
            {
                bool hasFailed = block.Log.Any(entry => entry.Kind == LogKind.Error && MachineError().IsMatch(entry.Text));
                LogKind[] marks = hasFailed ? [LogKind.Unchecked, LogKind.Retry] : [LogKind.Unchecked];
                block.Reseal(estimates.Key, LogEntry.Merge([.. block.Log, .. marks.Select(mark => LogEntry.For(range, mark))]));
                store.Write(block);
            }

            File.Delete(path);
        }
        catch (FileNotFoundException)
        {
            // Another shard has moved it.
        }
    }

    private void Check(StoredEstimates estimates, ScriptHost host, ConcurrentBag<StoredEstimates> wrong)
    {
        StoredBlock[] blocks = [.. estimates.Blocks.Where(IsUnchecked).OrderBy(stored => stored.Range.First)];
        var replicator = new Replicator([estimates], [new Block()], plan, host);
        var block = new Block();
        IReadOnlyList<LogEntry> log = [];
        bool Reproduces(StoredBlock stored, int offset)
        {
            Block today = replicator.FillOne(stored.Range.First + offset, work.Cancellation);
            log = today.Log;
            double[] fresh = today.Values(Channels.Estimate).ToArray();
            return block.Load(stored.Path, HeaderOf(estimates.Key, stored.Range, estimates)) is null
                && fresh.Index().All(row => Agree(block.Values(Channels.Estimate)[row.Index * stored.Range.Count + offset], row.Item));
        }

        bool agrees = Reproduces(blocks[0], 0) && Reproduces(blocks[^1], blocks[^1].Range.Count - 1);
        if (log.Any(entry => entry.Kind == LogKind.Retry))
        {
            work.Warn($"{Unchecked}{estimates.Estimator.Info.Label} lacks a package, a file or a process here");
            return;
        }

        // A function that is not repeatable would never agree. Its results are kept, with the warning of that fault.
        if (!agrees && !estimates.TrialFaults.Any(fault => fault != FaultKind.IdenticalSamples))
        {
            wrong.Add(estimates);
            return;
        }

        LogEntry[] learnt = [.. log.Where(entry => entry.Input is not null || entry.Fault is not null)];
        foreach (StoredBlock stored in estimates.Drop(IsUnchecked))
        {
            if (block.Load(stored.Path, HeaderOf(estimates.Key, stored.Range, estimates)) is null)
            {
                (int first, int count) = stored.Range;
                IEnumerable<LogEntry> added = learnt.Select(entry => entry with { Count = count, FirstReplicate = first });
                block.Reseal(estimates.Key, LogEntry.Merge([.. block.Log.Where(entry => entry.Kind != LogKind.Unchecked), .. added]));
                estimates.Add(store.Write(block), block);
            }
        }
    }
}
