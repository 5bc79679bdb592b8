using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Tailsim.Analysis.Records;
using Tailsim.Files;
using Tailsim.Studies.Files;
using Tailsim.Studies.Legacy;

namespace Tailsim.Studies.Output;

/// <summary>New results, written aside in a folder with a name of its own, which is renamed once they are complete.</summary>
internal sealed partial class Staging(string folder)
{
    private const string Unfinished = ".staging";
    private const string Finished = ".ready";

    private readonly string suffix = $"-{AtomicFile.UniqueMark()}";
    private readonly ConcurrentDictionary<string, string> fingerprints = new(Ledger.Names);

    private string Location => Path.Combine(folder, Unfinished + suffix);

    /// <summary>Complete results that have not all been moved in.</summary>
    public static IReadOnlyList<string> ReadyIn(string folder) =>
        [.. Subfolders(folder, Finished).Where(ready => RecordFile.TryRead(Path.Combine(ready, RunRecord.FileName)) is not null)];

    /// <summary>Removes what a stopped run had staged. Needs the folder's exclusive lock, and nothing ready.</summary>
    public static void Discard(string folder)
    {
        foreach (string leftover in Subfolders(folder, Unfinished).Concat(Subfolders(folder, Finished)))
        {
            if (Path.GetFileName(leftover) is Unfinished or Finished)
            {
                Format1Files.DiscardStaged(leftover, RecordFile.TryRead(Path.Combine(leftover, RunRecord.FileName)));
            }
            else
            {
                Directory.Delete(leftover, recursive: true);
            }
        }
    }

    /// <summary>May be called from several threads.</summary>
    public void Add(string name, byte[] contents)
    {
        AtomicFile.Write(Path.Combine(Location, name), contents, flush: false);
        fingerprints[name] = Fingerprint.Of(contents);
    }

    /// <summary>Adds the ledger and run.json, and returns the record with its files. From here on a kill loses nothing.</summary>
    public RunRecord Complete(RunRecord record)
    {
        var present = new Ownership(folder);
        bool Stays(string name) =>
            !fingerprints.ContainsKey(name) && !present.RecordedFiles.Contains(name) && File.Exists(Path.Combine(folder, name));

        RunRecord listed = record with { Files = [.. fingerprints.Keys.Order(StringComparer.Ordinal)] };
        UserFiles.RefuseAny(listed.Files.Where(present.IsForeign).Select(name => Path.Combine(folder, name)));
        IEnumerable<(string, string)> added = fingerprints.Select(file => (file.Key, file.Value));
        new Ledger(added.Concat(present.LedgerEntries.Where(entry => Stays(entry.Name)))).Write(Location);
        RecordFile.Write(Path.Combine(Location, RunRecord.FileName), listed);
        AtomicFile.FlushTogether(Directory.GetFiles(Location));
        Directory.Move(Location, Path.Combine(folder, Finished + suffix));
        return listed;
    }

    private static IEnumerable<string> Subfolders(string folder, string kind) =>
        Directory.Exists(folder)
            ? Directory
                .GetDirectories(folder, kind + "*")
                .Where(path => StagedName().IsMatch(Path.GetFileName(path)) && new DirectoryInfo(path).LinkTarget is null)
            : [];

    [GeneratedRegex(@"^\.(staging|ready)(-[0-9a-f]{32})?$")]
    private static partial Regex StagedName();
}
