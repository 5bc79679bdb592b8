using Tailsim.Analysis.Records;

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

    /// <summary>Whether run.json is tailsim's, sound or not. One that is damaged past recognition is known by its company.</summary>
    public static bool HasOurRecord(string folder)
    {
        string path = Path.Combine(folder, RunRecord.FileName);
        bool hasFinishedRun = File.Exists(Path.Combine(folder, ResultNames.FirstReplicate));
        return File.Exists(path) && (hasFinishedRun || RecordFile.LooksLikeOurs(path));
    }

    /// <summary>Reads no more of the file than it must.</summary>
    public bool IsForeign(string name) =>
        UserFiles.IsLinkOrFolder(Path.Combine(folder, name)) || (!WasWritten(name) && Of(name) == Standing.Foreign);

    public Standing Of(string name)
    {
        string path = Path.Combine(folder, name);
        if (UserFiles.IsLinkOrFolder(path))
        {
            return Standing.Foreign;
        }

        if (!File.Exists(path))
        {
            return Standing.Absent;
        }

        if (IsUnchanged(name, path))
        {
            return Standing.Ours;
        }

        return WasWritten(name) ? Standing.Edited : Standing.Foreign;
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
            _ when ledger is null && record is not null && WasWritten(name) => !UserFiles.IsLaterThan(path, RecordPath),
            _ => IsListed(name, path),
        };

    private bool IsListed(string name, string path)
    {
        Ledger[] listing = [.. new[] { ledger, Ledger.Released }.OfType<Ledger>().Where(known => known.Lists(name))];
        if (listing.Length == 0)
        {
            return false;
        }

        string fingerprint = Fingerprint.OfFile(path);
        return listing.Any(known => known.Lists(name, fingerprint));
    }
}
