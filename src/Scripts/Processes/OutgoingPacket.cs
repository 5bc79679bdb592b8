using System.Buffers;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// A command to an interpreter. In either direction, a packet is three doubles (how many numbers, texts and bytes of text),
/// the numbers as doubles, and the texts in UTF-8, each ending in a zero. Numbers and texts are each read in the order written.
/// The values of its vectors go separately, through the <see cref="Exchange"/>.
/// </summary>
internal sealed class OutgoingPacket
{
    private readonly List<double> numbers = [];
    private readonly ArrayBufferWriter<byte> texts = new();
    private readonly VectorBuffer vectors = new();
    private int textCount;
    private Range lastGrid;

    public long Bytes => sizeof(double) * ((long)numbers.Count + vectors.Length) + texts.WrittenCount;

    /// <summary>The numbers added so far, so that a placeholder among them can be filled in.</summary>
    public Span<double> Numbers => CollectionsMarshal.AsSpan(numbers);

    public OutgoingPacket Start(string command)
    {
        numbers.Clear();
        texts.ResetWrittenCount();
        vectors.Clear();
        textCount = 0;
        lastGrid = default;
        return Add(command);
    }

    public OutgoingPacket Add(double number)
    {
        numbers.Add(number);
        return this;
    }

    public OutgoingPacket Add(string text)
    {
        Encoding.UTF8.GetBytes(text.Replace('\0', ' ') + '\0', texts);
        textCount++;
        return this;
    }

    public OutgoingPacket AddNames(IReadOnlyList<string> names) => names.Aggregate(Add(names.Count), (packet, name) => packet.Add(name));

    public OutgoingPacket AddEntries(ScriptValue.Map map) =>
        map.Entries.Aggregate(AddNames([.. map.Entries.Select(entry => entry.Key)]), (packet, entry) => packet.Add(entry.Value));

    /// <summary>
    /// Adds a vector's kind, length and start in the <see cref="VectorBuffer"/>, and returns the room for its values.
    /// A vector of text starts among the texts instead, and the caller then adds its values there.
    /// </summary>
    public Span<double> AddVector(VectorKind kind, int length)
    {
        if (kind == VectorKind.Text)
        {
            Add((int)kind).Add(length).Add(textCount);
            return [];
        }

        Range vector = vectors.Add(length);
        Add((int)kind).Add(length).Add(vector.Start.Value);
        return vectors[vector];
    }

    /// <summary>A grid that is the same as the last shares its values.</summary>
    public void AddGrid(VectorKind kind, ReadOnlySpan<double> grid)
    {
        if (grid.IsEmpty || !MemoryMarshal.AsBytes(grid).SequenceEqual(MemoryMarshal.AsBytes(vectors[lastGrid])))
        {
            lastGrid = vectors.Add(grid.Length);
            grid.CopyTo(vectors[lastGrid]);
        }

        Add((int)kind).Add(grid.Length).Add(lastGrid.Start.Value);
    }

    /// <summary>Call it before <see cref="Send"/>.</summary>
    public void WriteVectors(Exchange exchange, int calls) => exchange.Write(vectors.Serialise(), calls);

    /// <summary>Puts the length of the vectors before the other numbers.</summary>
    public void Send(Socket socket)
    {
        ReadOnlySpan<double> head = [numbers.Count + 1, textCount, texts.WrittenCount, vectors.Length];
        using var stream = new NetworkStream(socket, ownsSocket: false);
        stream.Write([.. MemoryMarshal.AsBytes(head), .. MemoryMarshal.AsBytes(Numbers), .. texts.WrittenSpan]);
    }

    private OutgoingPacket Add(ScriptValue value) =>
        value switch
        {
            ScriptValue.Number number => Add("number").Add(number.Value),
            ScriptValue.Flag flag => Add("flag").Add(flag.Value ? 1 : 0),
            ScriptValue.Word word => Add("word").Add(word.Value),
            ScriptValue.List list => list.Items.Aggregate(Add("list").Add(list.Items.Count), (packet, item) => packet.Add(item)),
            ScriptValue.Map map => Add("map").AddEntries(map),
            _ => Add("null"),
        };
}
