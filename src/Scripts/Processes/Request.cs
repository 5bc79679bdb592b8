using System.Buffers;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using Tailsim.Numerics;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// A message to a worker. In either direction, a message is three doubles (how many numbers, texts and bytes of text),
/// the numbers as doubles, and the texts in UTF-8, each ending in a zero. Numbers and texts are each read in the order written.
/// </summary>
internal sealed class Request
{
    private const int Header = 3;

    private readonly ArrayBufferWriter<byte> texts = new();
    private double[] numbers = new double[Header];
    private int numberCount;
    private int textCount;
    private Range lastGrid;

    public long Bytes => (long)sizeof(double) * numberCount + texts.WrittenCount;

    /// <summary>The numbers so far, for one that is known only later.</summary>
    public Span<double> Numbers => numbers.AsSpan(Header, numberCount);

    public Request Start(string command)
    {
        numberCount = 0;
        textCount = 0;
        lastGrid = default;
        texts.ResetWrittenCount();
        return Add(command);
    }

    public Request Add(double number)
    {
        Reserve(1)[0] = number;
        return this;
    }

    public Request Add(string text)
    {
        Encoding.UTF8.GetBytes(text.Replace('\0', ' ') + '\0', texts);
        textCount++;
        return this;
    }

    public Request AddNames(IReadOnlyList<string> names) => names.Aggregate(Add(names.Count), (request, name) => request.Add(name));

    public Request AddEntries(ScriptValue.Map map) =>
        map.Entries.Aggregate(AddNames([.. map.Entries.Select(entry => entry.Key)]), (request, entry) => request.Add(entry.Value));

    /// <summary>Returns the room for its numbers. A column of text has none, and its texts are to be added.</summary>
    public Span<double> AddColumn(ColumnKind kind, int length) => Add((int)kind).Add(length).Reserve(kind == ColumnKind.Text ? 0 : length);

    /// <summary>A grid that is the same as the last is sent as minus its length, and the position of that one's numbers.</summary>
    public void AddGrid(ColumnKind kind, ReadOnlySpan<double> grid)
    {
        if (grid.SequenceEqual(Numbers[lastGrid]))
        {
            Add((int)kind).Add(-grid.Length).Add(lastGrid.Start.Value);
            return;
        }

        grid.CopyTo(AddColumn(kind, grid.Length));
        lastGrid = (numberCount - grid.Length)..numberCount;
    }

    public void SendTo(Socket socket)
    {
        numbers[0] = numberCount;
        numbers[1] = textCount;
        numbers[2] = texts.WrittenCount;
        using var stream = new NetworkStream(socket, ownsSocket: false);
        stream.Write(MemoryMarshal.AsBytes(numbers.AsSpan(0, Header + numberCount)));
        stream.Write(texts.WrittenSpan);
    }

    private Request Add(ScriptValue value) =>
        value switch
        {
            ScriptValue.Number number => Add("number").Add(number.Value),
            ScriptValue.Flag flag => Add("flag").Add(flag.Value ? 1 : 0),
            ScriptValue.Word word => Add("word").Add(word.Value),
            ScriptValue.List list => list.Items.Aggregate(Add("list").Add(list.Items.Count), (request, item) => request.Add(item)),
            ScriptValue.Map map => Add("map").AddEntries(map),
            _ => Add("null"),
        };

    private Span<double> Reserve(int count)
    {
        numberCount += count;
        return Buffers.Take(ref numbers, Header + numberCount)[^count..];
    }
}
