using Tailsim.Analysis.Records;
using Tailsim.Studies.Files;
using Tailsim.Studies.Legacy;

namespace Tailsim.Studies.Output;

/// <summary>Tells tailsim's files from a user's in one scenario's folder: see "Your own files" in docs/commands.md.</summary>
internal sealed class Ownership
{
    private readonly string folder;
    private readonly Ledger? ledger;
    private readonly RunRecord? record;

    /// <exception cref="InputException">The folder is in a newer format.</exception>
    public Ownership(string folder)
    {
        this.folder = folder;
        ledger = Ledger.In(folder);
        record = RecordFile.TryRead(RecordPath);
        HasDamagedRecord = record is null && HasOurRecord(folder);
    }

    public bool HasDamagedRecord { get; }

    /// <summary>What the last run wrote.</summary>
    public IReadOnlyList<string> RecordedFiles => record?.Files ?? [];

    /// <summary>All that tailsim wrote, which in a clone of committed results is more than the last run's.</summary>
    public IReadOnlyList<(string Name, string Fingerprint)> LedgerEntries => ledger?.Entries ?? [];

    private string RecordPath => Path.Combine(folder, RunRecord.FileName);

    /// <summary>Whether run.json is tailsim's, valid or not. A corrupt one counts as ours if first-replicate.csv is beside it.</summary>
    public static bool HasOurRecord(string folder)
    {
        string path = Path.Combine(folder, RunRecord.FileName);
        bool hasFinishedRun = File.Exists(Path.Combine(folder, SummaryFiles.FirstReplicate));
        return File.Exists(path) && (hasFinishedRun || RecordFile.LooksLikeOurs(path));
    }

    /// <summary>Whether a file is the user's. It reads the file only if it must.</summary>
    public bool IsForeign(string name) =>
        UserFiles.IsLinkOrFolder(Path.Combine(folder, name)) || (!WasWritten(name) && Of(name) == FileState.Foreign);

    public FileState Of(string name)
    {
        string path = Path.Combine(folder, name);
        if (UserFiles.IsLinkOrFolder(path))
        {
            return FileState.Foreign;
        }

        if (!File.Exists(path))
        {
            return FileState.Absent;
        }

        if (IsUnchanged(name, path))
        {
            return FileState.Ours;
        }

        return WasWritten(name) ? FileState.Edited : FileState.Foreign;
    }

    private bool WasWritten(string name)
    {
        if (!HasDamagedRecord)
        {
            return RecordedFiles.Contains(name, Ledger.Names);
        }

        // With neither a record nor a ledger, any result's name may be tailsim's.
        return ledger is null || ledger.Lists(name) || name == RunRecord.FileName;
    }

    private bool IsUnchanged(string name, string path) =>
        name switch
        {
            RunRecord.FileName => record is not null,
            Ledger.FileName => ledger is not null,
            _ when ledger is null && record is not null && WasWritten(name) => Format1Files.StateByTime(path, RecordPath) == FileState.Ours,
            _ => IsListed(name, path),
        };

    private bool IsListed(string name, string path)
    {
        Ledger[] listing = [.. new[] { ledger, Format1Files.Committed }.OfType<Ledger>().Where(known => known.Lists(name))];
        if (listing.Length == 0)
        {
            return false;
        }

        string fingerprint = Fingerprint.OfFile(path);
        return listing.Any(known => known.Lists(name, fingerprint));
    }
}
