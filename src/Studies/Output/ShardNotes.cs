using System.Text.RegularExpressions;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Output;

/// <summary>Says that a shard has run here, and with which flags, so that merge can name the others.</summary>
internal sealed record ShardNote(int FormatVersion, int Index, int Count, long? Seed, int? Replicates, DateTime Started);

/// <summary>The notes that shards leave beside the blocks.</summary>
internal sealed partial class ShardNotes(BlockStore blocks)
{
    public void Write(Shard shard, Overrides overrides)
    {
        string path = Path.Combine(blocks.Folder, $"shard-{shard.Index}-of-{shard.Count}.json");
        UserFiles.RefuseAny(UserFiles.IsLinkOrFolder(path) ? [path] : []);
        var note = new ShardNote(StoredFormat.Current, shard.Index, shard.Count, overrides.Seed, overrides.Replicates, DateTime.UtcNow);
        StoredJson.Write(path, note, RecordJson.Stored.ShardNote);
    }

    /// <summary>The note of the shard that started last; null if there is no sound one.</summary>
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
                warn($"{path} is damaged, and is passed over; running that shard again mends it, and reuses its blocks");
            }
        }

        return notes.MaxBy(note => note.Started);
    }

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
