using System.Runtime.InteropServices;
using System.Text;
using Tailsim.Numerics;

namespace Tailsim.Scripts.Processes;

/// <summary>A reply, laid out as an <see cref="OutgoingPacket"/>. What is read from it is valid until the next is received.</summary>
internal sealed class IncomingPacket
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

    /// <summary>Reads what one call returned: one vector without a name, or named ones. There are none if it failed.</summary>
    public void NextResult(List<ScriptVector> vectors)
    {
        vectors.Clear();
        int named = NextWhole();
        if (named == 0)
        {
            vectors.Add(NextVector(""));
        }

        foreach (string name in NextTexts(Math.Max(named, 0)).Span)
        {
            vectors.Add(NextVector(name));
        }
    }

    private ReadOnlyMemory<double> NextNumbers(int count)
    {
        numbersRead += count;
        return numbers.AsMemory(numbersRead - count, count);
    }

    private ScriptVector NextVector(string name)
    {
        var kind = (VectorKind)NextWhole();
        int length = NextWhole();
        return kind < VectorKind.Text
            ? new ScriptVector(name, kind, NextNumbers(length), default)
            : new ScriptVector(name, kind, default, NextTexts(length));
    }
}
