using System.Buffers;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// A message to a worker. In either direction, a message is three doubles (how many numbers, texts and bytes of text),
/// the numbers as doubles, and the texts in UTF-8, each ending in a zero. Numbers and texts are each read in the order written.
/// The values of a request's columns go apart from it, through the <see cref="Exchange"/>.
/// </summary>
internal sealed class Request
{
    private readonly List<double> numbers = [];
    private readonly ArrayBufferWriter<byte> texts = new();
    private readonly ColumnList columns = new();
    private int textCount;
    private Range lastGrid;

    public long Bytes => sizeof(double) * ((long)numbers.Count + columns.Length) + texts.WrittenCount;

    /// <summary>The numbers so far, for one that is known only later.</summary>
    public Span<double> Numbers => CollectionsMarshal.AsSpan(numbers);

    public Request Start(string command)
    {
        numbers.Clear();
        texts.ResetWrittenCount();
        columns.Clear();
        textCount = 0;
        lastGrid = default;
        return Add(command);
    }

    public Request Add(double number)
    {
        numbers.Add(number);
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

    /// <summary>
    /// Adds its kind, its length and its start in the <see cref="ColumnList"/>, and returns the room for its values.
    /// A column of text starts among the texts instead, and the caller then adds its values there.
    /// </summary>
    public Span<double> AddColumn(ColumnKind kind, int length)
    {
        if (kind == ColumnKind.Text)
        {
            Add((int)kind).Add(length).Add(textCount);
            return [];
        }

        Range column = columns.Add(length);
        Add((int)kind).Add(length).Add(column.Start.Value);
        return columns[column];
    }

    /// <summary>A grid that is the same as the last shares its values.</summary>
    public void AddGrid(ColumnKind kind, ReadOnlySpan<double> grid)
    {
        if (grid.IsEmpty || !MemoryMarshal.AsBytes(grid).SequenceEqual(MemoryMarshal.AsBytes(columns[lastGrid])))
        {
            lastGrid = columns.Add(grid.Length);
            grid.CopyTo(columns[lastGrid]);
        }

        Add((int)kind).Add(grid.Length).Add(lastGrid.Start.Value);
    }

    /// <summary>Puts the length of the columns before the other numbers.</summary>
    public void Send(Socket socket, Exchange exchange, int calls)
    {
        exchange.Write(columns.Serialise(), calls);
        ReadOnlySpan<double> head = [numbers.Count + 1, textCount, texts.WrittenCount, columns.Length];
        using var stream = new NetworkStream(socket, ownsSocket: false);
        stream.Write([.. MemoryMarshal.AsBytes(head), .. MemoryMarshal.AsBytes(Numbers), .. texts.WrittenSpan]);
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
}
