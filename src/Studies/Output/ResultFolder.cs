using Tailsim.Analysis.Records;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Files;

namespace Tailsim.Studies.Output;

/// <summary>
/// One scenario's folder, held under a lock. New results are written aside and then moved in; a move that was cut short is
/// finished by whoever opens the folder next.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    private readonly FileStream held;
    private readonly Action<string> warn;

    private ResultFolder(string location, FileStream held, Action<string> warn)
    {
        Location = location;
        Blocks = BlocksIn(location);
        this.held = held;
        this.warn = warn;
    }

    public string Location { get; }

    public BlockStore Blocks { get; }

    public static BlockStore BlocksIn(string path) => new(Path.Combine(path, "blocks"));

    public static bool HasResults(string path) => Ownership.HasOurRecord(path) || Staging.ReadyIn(path).Count > 0;

    public static void RefuseNewerFormat(string path)
    {
        RecordFile.TryRead(Path.Combine(path, RunRecord.FileName));
        Staging.ReadyIn(path);
        new ShardNotes(BlocksIn(path)).RefuseNewerFormat();
    }

    /// <summary>The user's files that a run with results of these names would have to replace. Touches nothing.</summary>
    public static IEnumerable<string?> InTheWay(string path, Func<IEnumerable<string>> resultNames)
    {
        string blocks = BlocksIn(path).Folder;
        string?[] inTheWayOfWork = [UserFiles.InTheWayOfFolder(blocks), InTheWayOfLock(path)];
        if (!Directory.Exists(path))
        {
            return inTheWayOfWork;
        }

        RefuseNewerFormat(path);
        var present = new Ownership(path);
        IEnumerable<string> movedIn = Staging.ReadyIn(path).SelectMany(ready => new Replacement(path, ready, warn: _ => { }).Moved);
        IEnumerable<string> names = new DirectoryInfo(path).GetFileSystemInfos().Select(entry => entry.Name);
        string[] others = [.. names.Except([Path.GetFileName(blocks), FolderLock.FileName, .. movedIn]).Where(present.IsForeign)];

        // Finding the names of the figures takes time, and most folders hold nothing else.
        string[] wanted = others.Length == 0 ? [] : [RunRecord.FileName, Ledger.FileName, .. resultNames()];
        return [.. inTheWayOfWork, .. wanted.Intersect(others, Ledger.Names).Select(name => Path.Combine(path, name))];
    }

    /// <summary>Shards share a folder, since each writes only its own blocks. Any other command locks it exclusively.</summary>
    public static ResultFolder Open(string path, Action<string> warn, bool shared = false)
    {
        UserFiles.RefuseAny([UserFiles.InTheWayOfFolder(path), InTheWayOfLock(path)]);
        RefuseNewerFormat(path);
        Directory.CreateDirectory(path);
        var folder = new ResultFolder(path, FolderLock.Take(path, shared, warn), warn);
        try
        {
            if (!shared)
            {
                folder.MoveIn();
                folder.Blocks.Delete(onlyUnfinished: true);
            }

            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Replaces the earlier results by the files that the action adds, and a run.json that lists them.</summary>
    public Results Publish(Results results, Action<Staging> addFiles)
    {
        var staging = new Staging(Location);
        try
        {
            addFiles(staging);
            return results with { Record = staging.Complete(results.Record) };
        }
        finally
        {
            MoveIn();
        }
    }

    public void Dispose() => held.Dispose();

    // A plain file of the user's can serve as the lock, which leaves it as it is.
    private static string? InTheWayOfLock(string path)
    {
        string file = Path.Combine(path, FolderLock.FileName);
        return Directory.Exists(path) && UserFiles.IsLinkOrFolder(file) ? file : null;
    }

    private void MoveIn()
    {
        foreach (string ready in Staging.ReadyIn(Location))
        {
            new Replacement(Location, ready, warn).Finish();
        }

        Staging.Discard(Location);
    }
}
