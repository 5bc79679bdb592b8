using System.Runtime.InteropServices;
using System.Text;
using Tailsim.Numerics;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// A message from a worker, laid out as a <see cref="Request"/> is. What is read from it holds until the next is received.
/// </summary>
internal sealed class Reply
{
    private double[] numbers = [];
    private string[] texts = [];
    private int numbersRead;
    private int textsRead;

    public void Receive(Action<Span<byte>> fill)
    {
        Span<double> sizes = stackalloc double[3];
        fill(MemoryMarshal.AsBytes(sizes));
        fill(MemoryMarshal.AsBytes(Buffers.Take(ref numbers, (int)sizes[0])));
        byte[] text = new byte[(int)sizes[2]];
        fill(text);
        texts = Encoding.UTF8.GetString(text).Split('\0');
        numbersRead = 0;
        textsRead = 0;
    }

    public int NextWhole() => (int)NextNumbers(1).Span[0];

    public bool NextFlag() => NextWhole() != 0;

    public string NextText() => NextTexts(1).Span[0];

    public ReadOnlyMemory<string> NextTexts(int count)
    {
        textsRead += count;
        return texts.AsMemory(textsRead - count, count);
    }

    /// <summary>Reads what one call returned: one column without a name, or named ones. There are none if it failed.</summary>
    public void NextResult(List<Column> columns)
    {
        columns.Clear();
        int named = NextWhole();
        if (named == 0)
        {
            columns.Add(NextColumn(""));
        }

        foreach (string name in NextTexts(Math.Max(named, 0)).Span)
        {
            columns.Add(NextColumn(name));
        }
    }

    private ReadOnlyMemory<double> NextNumbers(int count)
    {
        numbersRead += count;
        return numbers.AsMemory(numbersRead - count, count);
    }

    private Column NextColumn(string name)
    {
        var kind = (ColumnKind)NextWhole();
        int length = NextWhole();
        return kind < ColumnKind.Text
            ? new Column(name, kind, NextNumbers(length), default)
            : new Column(name, kind, default, NextTexts(length));
    }
}
