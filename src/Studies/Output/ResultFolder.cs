using Tailsim.Analysis.Records;
using Tailsim.Files;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Output;

/// <summary>
/// One scenario's folder, held under a lock that the system drops when the process ends, however it ends. New results are
/// written aside and then moved in; a move that was cut short is finished by whoever opens the folder next.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    private const string LockName = ".lock";
    private const string StagingName = ".staging";
    private const string ReadyName = ".ready";

    private readonly FileStream held;

    private ResultFolder(string path, FileStream held) => (Path, this.held, Blocks) = (path, held, BlocksIn(path));

    public string Path { get; }

    public BlockStore Blocks { get; }

    public static BlockStore BlocksIn(string path) => new(System.IO.Path.Combine(path, "blocks"));

    public static bool HasResults(string path) =>
        File.Exists(System.IO.Path.Combine(path, RunRecord.FileName))
        || File.Exists(System.IO.Path.Combine(path, ReadyName, RunRecord.FileName));

    /// <summary>Shards share a folder, since each writes only its own blocks. Everything else has it alone.</summary>
    public static ResultFolder Open(string path, bool shared = false)
    {
        var folder = new ResultFolder(path, Lock(path, shared));
        try
        {
            // Reading these refuses a newer format before anything is touched.
            _ = (folder.RecordedFiles(""), folder.RecordedFiles(ReadyName), folder.Blocks.LatestNote());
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
    public Results Publish(Results results, Action<Action<string, byte[]>> addFiles)
    {
        string staging = In(StagingName);
        List<string> names = [];
        try
        {
            addFiles(
                (name, contents) =>
                {
                    AtomicFile.Write(System.IO.Path.Combine(staging, name), contents, flush: false);
                    lock (names)
                    {
                        names.Add(name);
                    }
                }
            );
            RunRecord record = results.Record with { Files = [.. names.Order(StringComparer.Ordinal)] };
            StoredJson.Write(System.IO.Path.Combine(staging, RunRecord.FileName), record, flush: false);
            AtomicFile.FlushTogether(Directory.GetFiles(staging));
            Directory.Move(staging, In(ReadyName));
            return results with { Record = record };
        }
        finally
        {
            MoveIn();
        }
    }

    public void Dispose() => held.Dispose();

    private static FileStream Lock(string path, bool shared)
    {
        if (File.Exists(path) || File.Exists(System.IO.Path.GetDirectoryName(path)))
        {
            throw new InputException($"{path}: a file is in the way of this folder; move it, or choose another --out");
        }

        Directory.CreateDirectory(path);
        string file = System.IO.Path.Combine(path, LockName);
        try
        {
            // Read-only, because .NET skips a shared lock on network file systems when the file is open for writing.
            return new FileStream(
                file,
                FileMode.OpenOrCreate,
                shared ? FileAccess.Read : FileAccess.ReadWrite,
                shared ? FileShare.Read : FileShare.None
            );
        }
        catch (IOException error) when (File.Exists(file) && error.Message.Contains("another process", StringComparison.Ordinal))
        {
            throw new IOException($"{path} is in use by another tailsim; wait for it to end, or choose another --out", error);
        }
    }

    private string In(params string[] names) => System.IO.Path.Combine([Path, .. names]);

    private IReadOnlyList<string> RecordedFiles(string subfolder) =>
        File.Exists(In(subfolder, RunRecord.FileName)) ? StoredJson.Read<RunRecord>(In(subfolder, RunRecord.FileName)).Files : [];

    /// <summary>Can be repeated from any point: run.json goes last, and until then the old one says which files are outdated.</summary>
    private void MoveIn()
    {
        if (File.Exists(In(ReadyName, RunRecord.FileName)))
        {
            foreach (
                string outdated in RecordedFiles("")
                    .Except(RecordedFiles(ReadyName))
                    .Where(name => name == System.IO.Path.GetFileName(name) && File.Exists(In(name)))
            )
            {
                File.Delete(In(outdated));
            }

            foreach (FileInfo file in new DirectoryInfo(In(ReadyName)).GetFiles().OrderBy(file => file.Name == RunRecord.FileName))
            {
                file.MoveTo(In(file.Name), overwrite: true);
            }
        }

        foreach (string leftover in new[] { In(ReadyName), In(StagingName) }.Where(Directory.Exists))
        {
            Directory.Delete(leftover, recursive: true);
        }
    }
}
