using System.Text;

namespace Tailsim.Simulation.Storage;

/// <summary>The numbers are part of the stored format.</summary>
internal enum NoteKind
{
    Error = 0,
    Warning = 1,
    Interpreter = 2,
    PopulationWarning = 3,
}

/// <summary>Something that a script said, with the number of replicates on which it did, and the first of them.</summary>
internal sealed record Note(NoteKind Kind, string Text, int Count, int FirstReplicate)
{
    /// <summary>Each text once, in an order that does not depend on how the replicates were cut into blocks.</summary>
    public static IReadOnlyList<Note> Merge(IEnumerable<Note> notes) =>
        [
            .. notes
                .GroupBy(note => (note.Kind, note.Text))
                .Select(alike => alike.MinBy(note => note.FirstReplicate)! with { Count = alike.Sum(note => note.Count) })
                .OrderBy(note => note.FirstReplicate)
                .ThenBy(note => note.Kind)
                .ThenBy(note => note.Text, StringComparer.Ordinal),
        ];

    public static byte[] ToBytes(IReadOnlyList<Note> notes)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (Note note in notes)
        {
            byte[] text = Encoding.UTF8.GetBytes(note.Text);
            writer.Write((int)note.Kind);
            writer.Write(note.Count);
            writer.Write(note.FirstReplicate);
            writer.Write(text.Length);
            writer.Write(text);
        }

        return bytes.ToArray();
    }

    public static IReadOnlyList<Note> FromBytes(ReadOnlySpan<byte> bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes.ToArray()));
        List<Note> notes = [];
        while (reader.BaseStream.Position < bytes.Length)
        {
            var kind = (NoteKind)reader.ReadInt32();
            int count = reader.ReadInt32();
            int first = reader.ReadInt32();
            int length = reader.ReadInt32();
            notes.Add(new Note(kind, Encoding.UTF8.GetString(reader.ReadBytes(length)), count, first));
        }

        return notes;
    }
}
