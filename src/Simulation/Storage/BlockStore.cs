using System.Globalization;
using System.Text.RegularExpressions;
using Tailsim.Files;

namespace Tailsim.Simulation.Storage;

internal sealed record DiskUsage(long Total, long Other);

/// <summary>The folder of a scenario's blocks. It touches only files whose names it would have chosen itself.</summary>
internal sealed partial class BlockStore(string folder)
{
    public string Folder => folder;

    public string PathOf(UInt128 key, ReplicateRange range) => Path.Combine(FolderOf(key), $"{range.First}-{range.Count}.block");

    /// <summary>
    /// Returns its path. It is not flushed to disk: a block that a power cut damages fails its checksum and is computed again.
    /// </summary>
    public string Write(Block block)
    {
        string path = PathOf(block.Header.Key, block.Header.Range);
        AtomicFile.Write(path, block.Contents, flush: false);
        return path;
    }

    /// <summary>The blocks under a key, by their names alone.</summary>
    public IEnumerable<ReplicateRange> RangesOf(UInt128 key) =>
        Files(FolderOf(key)).Select(file => BlockName().Match(file.Name)).Where(match => match.Success).Select(RangeOf);

    /// <summary>The disk that all blocks take, and the part of it that is under other keys than these.</summary>
    public DiskUsage Usage(params IEnumerable<UInt128> keys)
    {
        HashSet<string> current = [.. keys.Select(Name)];
        long total = 0;
        long other = 0;
        foreach (FileInfo file in OwnFiles())
        {
            // Another shard may have renamed it since it was listed. Exists reads its state once, and Length then cannot fail.
            long length = file.Exists ? file.Length : 0;
            total += length;
            other += file.Extension == ".block" && !current.Contains(file.Directory!.Name) ? length : 0;
        }

        return new DiskUsage(total, other);
    }

    /// <summary>Returns the bytes freed. Needs the folder's exclusive lock.</summary>
    public long Delete(bool onlyUnfinished = false)
    {
        long freed = 0;
        IEnumerable<FileInfo> files = OwnFiles().Where(file => !onlyUnfinished || file.Extension == AtomicFile.Extension);
        foreach (FileInfo file in files.Where(file => file.Extension != ".json" || StoredJson.MayBeOurs(file.FullName)).ToList())
        {
            freed += file.Length;
            file.Delete();
        }

        foreach (string empty in KeyFolders().Append(folder).Where(IsOwnAndEmpty))
        {
            Directory.Delete(empty);
        }

        return freed;
    }

    private static string Name(UInt128 key) => key.ToString("x32", CultureInfo.InvariantCulture);

    private static ReplicateRange RangeOf(Match name)
    {
        int first = int.Parse(name.Groups[1].Value, CultureInfo.InvariantCulture);
        int count = int.Parse(name.Groups[2].Value, CultureInfo.InvariantCulture);
        return new ReplicateRange(first, count);
    }

    // A folder that is a link, as to scratch space, was made by the user and is never deleted.
    private static bool IsOwnAndEmpty(string path) =>
        Directory.Exists(path) && new DirectoryInfo(path).LinkTarget is null && !Directory.EnumerateFileSystemEntries(path).Any();

    // A file that is a link was made by the user, even if it has a block's name.
    private static IEnumerable<FileInfo> Files(string path) =>
        Directory.Exists(path) ? new DirectoryInfo(path).GetFiles().Where(file => !IsLink(file)) : [];

    private static bool IsLink(FileInfo file) => file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint);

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
