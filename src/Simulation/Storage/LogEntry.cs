using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Simulation.Storage;

/// <summary>The numbers are part of the stored format.</summary>
internal enum LogKind
{
    Error = 0,
    Warning = 1,
    Interpreter = 2,
    PopulationWarning = 3,
}

/// <summary>A script's message or its interpreter's version, with the number of replicates that it applies to, and the first.</summary>
internal sealed record LogEntry(LogKind Kind, string Text, int Count, int FirstReplicate)
{
    /// <summary>The script's line that raised a message, or 0. The file's name is not stored, since a script may be renamed.</summary>
    public int Line { get; init; }

    /// <summary>The language of an interpreter; null for a message.</summary>
    public Language? Language { get; init; }

    private string StoredText => Kind == LogKind.Interpreter ? Text : $"{Numbers.Whole(Line)}: {Text}";

    /// <summary>Each text once, in an order that does not depend on how the replicates were split into blocks.</summary>
    public static IReadOnlyList<LogEntry> Merge(IEnumerable<LogEntry> log) =>
        [
            .. log
                .GroupBy(entry => (entry.Kind, entry.Line, entry.Text))
                .Select(alike => alike.MinBy(entry => entry.FirstReplicate)! with { Count = alike.Sum(entry => entry.Count) })
                .OrderBy(entry => entry.FirstReplicate)
                .ThenBy(entry => entry.Kind)
                .ThenBy(entry => entry.StoredText, StringComparer.Ordinal),
        ];

    public static byte[] ToBytes(IReadOnlyList<LogEntry> log)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (LogEntry entry in log)
        {
            byte[] text = Encoding.UTF8.GetBytes(entry.StoredText);
            writer.Write((int)entry.Kind);
            writer.Write(entry.Count);
            writer.Write(entry.FirstReplicate);
            writer.Write(text.Length);
            writer.Write(text);
        }

        return bytes.ToArray();
    }

    /// <summary>A stored text has two fields: "12: too few values", or the language and the rest of its version, "R 4.2.2".</summary>
    public static IReadOnlyList<LogEntry> FromBytes(ReadOnlySpan<byte> bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes.ToArray()));
        List<LogEntry> log = [];
        while (reader.BaseStream.Position < bytes.Length)
        {
            var entry = new LogEntry((LogKind)reader.ReadInt32(), "", Count: reader.ReadInt32(), FirstReplicate: reader.ReadInt32());
            string text = Encoding.UTF8.GetString(reader.ReadBytes(reader.ReadInt32()));
            string[] fields = text.Split(' ', 2);
            log.Add(
                entry.Kind == LogKind.Interpreter
                    ? entry with { Text = text, Language = Language.All.First(language => language.Name == fields[0]) }
                    : entry with { Text = fields[1], Line = (int)Numbers.FromExact(fields[0].TrimEnd(':')) }
            );
        }

        return log;
    }
}
