using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Tailsim.Distributions.Draws;
using Tailsim.Files;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

internal sealed record DiskUsage(long Total, long Other);

/// <summary>The folder of a scenario's blocks. It touches only files whose names it would have chosen itself.</summary>
internal sealed partial class BlockStore(string folder)
{
    public string Folder => folder;

    /// <summary>Names each setting's blocks. Settings that are alike get folders of their own, so no two write one file.</summary>
    public static UInt128[] Keys(Plan plan)
    {
        Dictionary<string, int> seen = [];
        return
        [
            .. plan
                .Settings.Select(setting => setting.Identity)
                .Select(identity => RandomStream.Key($"{identity};{seen[identity] = seen.GetValueOrDefault(identity) + 1}")),
        ];
    }

    public string PathOf(UInt128 key, ReplicateRange range) => Path.Combine(FolderOf(key), $"{range.First}-{range.Count}.block");

    // No flush to disk: a block that a power cut spoils fails its checksum and is computed again.
    public void Write(Block block) => AtomicFile.Write(PathOf(block.Key, block.Range), block.Seal(), flush: false);

    /// <summary>Undamaged blocks of a setting that do not overlap, ascending.</summary>
    public List<ReplicateRange> FindSound(
        UInt128 key,
        Setting setting,
        Func<ReplicateRange, bool> wanted,
        int threads,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        List<ReplicateRange> found =
        [
            .. Files(FolderOf(key))
                .Select(file => BlockName().Match(file.Name))
                .Where(match => match.Success)
                .Select(match => new ReplicateRange(
                    int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture),
                    int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture)
                ))
                .Where(range => range.End <= setting.Replicates && wanted(range)),
        ];
        ConcurrentBag<ReplicateRange> sound = [];
        Workers.Run(
            found,
            threads,
            () => new Block(),
            (block, range) =>
            {
                try
                {
                    if (block.Damage(PathOf(key, range), key, range, setting.Columns) is { } damage)
                    {
                        warn($"the block {PathOf(key, range)} is damaged ({damage}); its replicates will be computed again");
                        File.Delete(PathOf(key, range));
                        return;
                    }

                    sound.Add(range);
                }
                catch (FileNotFoundException)
                {
                    // Another shard found it damaged first.
                }
            },
            cancellation
        );
        return ReplicateRange.BestCover(sound);
    }

    /// <summary>The disk that all blocks take, and the part of it that belongs to other keys than these.</summary>
    public DiskUsage Usage(Plan? plan = null)
    {
        HashSet<string> current = [.. plan is null ? [] : Keys(plan).Select(Name)];
        FileInfo[] files = [.. OwnFiles()];
        return new DiskUsage(
            files.Sum(file => file.Length),
            files.Where(file => file.Extension == ".block" && !current.Contains(file.Directory!.Name)).Sum(file => file.Length)
        );
    }

    /// <summary>Returns the bytes freed. Needs the folder's exclusive lock.</summary>
    public long Delete(bool onlyUnfinished = false)
    {
        long freed = 0;
        foreach (FileInfo file in OwnFiles().Where(file => !onlyUnfinished || file.Extension == AtomicFile.Extension).ToList())
        {
            freed += file.Length;
            file.Delete();
        }

        foreach (
            string empty in KeyFolders()
                .Append(folder)
                .Where(path => Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
        )
        {
            // A link to scratch space is the user's.
            if (new DirectoryInfo(empty).LinkTarget is null)
            {
                Directory.Delete(empty);
            }
        }

        return freed;
    }

    private static string Name(UInt128 key) => key.ToString("x32", CultureInfo.InvariantCulture);

    private static FileInfo[] Files(string path) => Directory.Exists(path) ? new DirectoryInfo(path).GetFiles() : [];

    [GeneratedRegex(@"^(0|[1-9][0-9]{0,8})-([1-9][0-9]{0,8})\.block$")]
    private static partial Regex BlockName();

    [GeneratedRegex(@"^shard-[0-9]+-of-[0-9]+\.json$")]
    private static partial Regex NoteName();

    [GeneratedRegex("^[0-9a-f]{32}$")]
    private static partial Regex KeyName();

    private string FolderOf(UInt128 key) => Path.Combine(folder, Name(key));

    private string[] KeyFolders() =>
        Directory.Exists(folder) ? [.. Directory.GetDirectories(folder).Where(path => KeyName().IsMatch(Path.GetFileName(path)))] : [];

    private IEnumerable<FileInfo> OwnFiles() =>
        KeyFolders()
            .SelectMany(Files)
            .Where(file => BlockName().IsMatch(AtomicFile.IntendedName(file.Name)))
            .Concat(Files(folder).Where(file => NoteName().IsMatch(AtomicFile.IntendedName(file.Name))));
}
