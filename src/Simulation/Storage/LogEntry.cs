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
    EstimatorInput = 4,
    PopulationInput = 5,
    Fault = 6,

    /// <summary>A call failed because of the machine, so the next run computes the block again.</summary>
    Retry = 7,

    /// <summary>The block was stored without its inputs, and no run has compared it with its scripts yet.</summary>
    Unchecked = 8,
}

/// <summary>A fact about the scripts behind a block, with the number of replicates that it applies to, and the first.</summary>
internal sealed record LogEntry(LogKind Kind, string Text, int Count, int FirstReplicate)
{
    /// <summary>The script's line that raised a message, or 0. The file's name is not stored, since a script may be renamed.</summary>
    public int Line { get; init; }

    /// <summary>The language of an interpreter; null for the other kinds.</summary>
    public Language? Language { get; init; }

    /// <summary>What a script loaded; null for the other kinds.</summary>
    public ScriptInput? Input { get; init; }

    /// <summary>Null for the other kinds.</summary>
    public FaultKind? Fault { get; init; }

    private string StoredText =>
        this switch
        {
            { Input: { } input } => string.Join('\0', Numbers.Whole((int)input.Kind), input.Name, input.Version, input.FullPath),
            { Fault: { } fault } => Numbers.Whole((int)fault),
            { Kind: LogKind.Error or LogKind.Warning or LogKind.PopulationWarning } => $"{Numbers.Whole(Line)}: {Text}",
            _ => Text,
        };

    /// <summary>An entry that applies to a whole block.</summary>
    public static LogEntry For(ReplicateRange range, LogKind kind) => new(kind, "", range.Count, range.First);

    /// <summary>Each text once, in an order that does not depend on how the replicates were split into blocks.</summary>
    public static IReadOnlyList<LogEntry> Merge(IEnumerable<LogEntry> log) =>
        [
            .. log
                .GroupBy(entry => (entry.Kind, entry.StoredText))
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

    public static IReadOnlyList<LogEntry> FromBytes(ReadOnlySpan<byte> bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes.ToArray()));
        List<LogEntry> log = [];
        while (reader.BaseStream.Position < bytes.Length)
        {
            var entry = new LogEntry((LogKind)reader.ReadInt32(), "", Count: reader.ReadInt32(), FirstReplicate: reader.ReadInt32());
            log.Add(entry.WithStoredText(Encoding.UTF8.GetString(reader.ReadBytes(reader.ReadInt32()))));
        }

        return log;
    }

    private static int Whole(string digits) => (int)Numbers.FromExact(digits);

    /// <summary>See "The log" in docs/stored-format.md for the fields of each kind.</summary>
    private LogEntry WithStoredText(string text) =>
        Kind switch
        {
            LogKind.Error or LogKind.Warning or LogKind.PopulationWarning when text.Split(": ", 2) is [var line, var message] =>
                this with { Text = message, Line = Whole(line) },
            LogKind.EstimatorInput or LogKind.PopulationInput when text.Split('\0') is [var kind, var name, var version, var path] =>
                this with { Input = new ScriptInput((InputKind)Whole(kind), name, version) { FullPath = path } },
            LogKind.Interpreter => this with { Text = text, Language = Language.All.First(one => one.Name == text.Split(' ')[0]) },
            LogKind.Fault => this with { Fault = (FaultKind)Whole(text) },
            _ => this,
        };
}
