using System.Text.RegularExpressions;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Files;

namespace Tailsim.Studies.Output;

/// <summary>Says that a shard has run here, and with which flags, so that merge can name the others.</summary>
internal sealed record ShardNote(int FormatVersion, int Index, int Count, long? Seed, int? Replicates, DateTime Started)
{
    /// <summary>The hash of each script, and of each file that one depends on, by its name.</summary>
    public Dictionary<string, string>? Scripts { get; init; }
}

/// <summary>The notes that shards leave beside the blocks.</summary>
internal sealed partial class ShardNotes(BlockStore blocks)
{
    public void Write(Shard shard, Overrides overrides, Dictionary<string, string> scripts)
    {
        string path = Path.Combine(blocks.Folder, $"shard-{shard.Index}-of-{shard.Count}.json");
        bool isForeign = UserFiles.IsLinkOrFolder(path) || (File.Exists(path) && !StoredJson.MayBeOurs(path));
        UserFiles.RefuseAny(isForeign ? [path] : []);
        var note = new ShardNote(StoredFormat.Current, shard.Index, shard.Count, overrides.Seed, overrides.Replicates, DateTime.UtcNow);
        StoredJson.Write(path, note with { Scripts = scripts.Count > 0 ? scripts : null }, RecordJson.Stored.ShardNote);
    }

    /// <summary>The note of the shard that started last; null if there is no valid one.</summary>
    public ShardNote? Latest(Action<string> warn)
    {
        List<ShardNote> notes = [];
        foreach (string path in Paths())
        {
            if (Read(path) is { } note)
            {
                notes.Add(note);
            }
            else
            {
                warn($"{path} is damaged, and is skipped; running that shard again fixes it, and reuses its blocks");
            }
        }

        return notes.MaxBy(note => note.Started);
    }

    /// <summary>The files of which this shard ran another version than these.</summary>
    public IEnumerable<string> OtherVersions(Shard shard, Dictionary<string, string> scripts) =>
        Paths()
            .Select(Read)
            .Where(note => note?.Index == shard.Index && note.Count == shard.Count)
            .SelectMany(note => note!.Scripts ?? [])
            .Where(ran => scripts.GetValueOrDefault(ran.Key, ran.Value) != ran.Value)
            .Select(ran => ran.Key);

    public void RefuseNewerFormat() => Latest(warn: _ => { });

    private static ShardNote? Read(string path)
    {
        ShardNote? note = StoredJson.Read(path, RecordJson.Stored.ShardNote);
        bool isPossible =
            note is { Count: >= 1 and <= Limits.Shards }
            && note.Seed is null or (>= 0 and <= Limits.Seed)
            && note.Replicates is null or (>= 1 and <= Limits.Replicates);
        return isPossible ? note : null;
    }

    [GeneratedRegex(@"^shard-[0-9]+-of-[0-9]+\.json$")]
    private static partial Regex NoteName();

    private IEnumerable<string> Paths() =>
        Directory.Exists(blocks.Folder) ? Directory.GetFiles(blocks.Folder).Where(path => NoteName().IsMatch(Path.GetFileName(path))) : [];
}
