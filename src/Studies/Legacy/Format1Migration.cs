using System.Runtime.InteropServices;
using Tailsim.Analysis.Records;
using Tailsim.Estimators;
using Tailsim.Scenarios;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Legacy;

/// <summary>
/// Splits the blocks of format 1, each of which holds a whole setting, into one for each estimator. Shards may do so concurrently.
/// </summary>
internal sealed class Format1Migration(BlockStore store, WorkContext work)
{
    private const int Format = 1;

    /// <summary>The record is that of the folder's last run, if it has one.</summary>
    public void Convert(Scenario scenario, RunRecord? record)
    {
        Convert(scenario.Plan);
        if (record is { FormatVersion: Format } && EarlierPlan(scenario, record) is { } earlier)
        {
            Convert(earlier);
        }
    }

    /// <summary>A setting's key includes all its estimators. If the scenario has gained one, only its old text finds the blocks.</summary>
    private static Plan? EarlierPlan(Scenario scenario, RunRecord record)
    {
        try
        {
            return ScenarioReader.Read(record.Source, scenario.Origin, scenario.Catalogue, new Overrides(record.Seed)).Plan;
        }
        catch (InputException)
        {
            // The earlier scenario names something that this catalogue lacks, so its blocks cannot be used.
            return null;
        }
    }

    private void Convert(Plan plan)
    {
        List<(Setting Setting, BlockHeader Header)> found = [];
        foreach ((Setting setting, UInt128 key) in Format1Keys.Of(plan))
        {
            found.AddRange(store.RangesOf(key).Select(range => (setting, new BlockHeader(key, range, setting.Rows))));
        }

        if (found.Count == 0)
        {
            return;
        }

        var run = new StoredRun(plan);
        Workers.Run(
            found,
            work.Threads,
            () => new Block(),
            (block, old) => Convert(old.Setting, old.Header, run, block),
            work.Cancellation
        );
        string[] corrected = [.. found.Select(old => old.Setting).Distinct().SelectMany(CorrectedLabels).Distinct()];
        if (corrected.Length > 0)
        {
            work.Warn(
                $"the stored estimates of {string.Join(", ", corrected)} on censored samples must be computed again, "
                    + "because auto has been corrected to ask for enough events; all others are reused"
            );
        }
    }

    private static IEnumerable<string> CorrectedLabels(Setting setting) =>
        setting
            .Estimators.Where(estimator => WasCorrected(estimator, setting.Sampling))
            .Select(estimator => estimator.Info.Label);

    private static string? Damage(byte[] file, BlockHeader header)
    {
        long length = BlockHeader.NameBytes + header.ChannelBytes + 2L * sizeof(int) * header.Rows + Checksum.Bytes;
        return header.DamageIn(file, Format, length);
    }

    /// <summary>Whether a correction since format 1 can have changed its estimates, so that they must be computed again.</summary>
    private static bool WasCorrected(PlannedMethod estimator, Sampling sampling)
    {
        bool seesCensoring = sampling.Censoring is not null && !estimator.UsesCompleteData;
        return seesCensoring && estimator.Method is { IsAuto: true, Definition: { Index: IndexKind.K, MayReadStatus: true } };
    }

    private static byte[]? ReadIfPresent(string path)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private void Convert(Setting setting, BlockHeader header, StoredRun run, Block block)
    {
        string path = store.PathOf(header.Key, header.Range);
        if (ReadIfPresent(path) is not { } file)
        {
            return;
        }

        if (Damage(file, header) is { } damage)
        {
            work.Warn(BlockSearch.DamageWarning(path, damage));
        }
        else
        {
            Split(file, header, setting, run, block);
        }

        File.Delete(path);
    }

    private void Split(byte[] file, BlockHeader header, Setting setting, StoredRun run, Block block)
    {
        int replicates = header.Range.Count;
        Span<byte> body = file.AsSpan(BlockHeader.NameBytes..^Checksum.Bytes);
        Span<double> estimates = MemoryMarshal.Cast<byte, double>(body[..(int)header.ChannelBytes]);
        Span<int> counts = MemoryMarshal.Cast<byte, int>(body[(int)header.ChannelBytes..]);
        int firstRow = 0;
        foreach (PlannedMethod estimator in setting.Estimators)
        {
            int rows = estimator.Points.Count;
            UInt128 key = run[estimator.Info].Key;
            if (!WasCorrected(estimator, setting.Sampling) && !File.Exists(store.PathOf(key, header.Range)))
            {
                block.Start(key, header.Range, estimator.Truth.Values, Channels.Estimate);
                estimates.Slice(firstRow * replicates, rows * replicates).CopyTo(block.Values(Channels.Estimate));
                counts.Slice(firstRow, rows).CopyTo(block.Intervals);
                counts.Slice(header.Rows + firstRow, rows).CopyTo(block.Covering);
                block.Seal(log: []);
                store.Write(block);
            }

            firstRow += rows;
        }
    }
}
