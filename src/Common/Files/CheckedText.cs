namespace Tailsim.Files;

/// <summary>Reads text without its byte-order marks or a final Ctrl-Z (from DOS). Refuses a file with a NUL, which is not text.</summary>
internal sealed class CheckedText : TextReader
{
    private const char EndMark = '\u001A';

    private readonly StreamReader text;
    private readonly string name;

    public CheckedText(StreamReader text, string name)
    {
        this.text = text;
        this.name = name;
        while (text.Peek() == '\uFEFF')
        {
            text.Read();
        }
    }

    public override int Peek() => text.Peek();

    public override int Read()
    {
        Span<char> one = stackalloc char[1];
        return Read(one) == 0 ? -1 : one[0];
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        Span<char> read = buffer[..text.Read(buffer)];
        Check(read);
        return text.EndOfStream ? read.TrimEnd(EndMark).Length : read.Length;
    }

    public override string? ReadLine()
    {
        string? line = text.ReadLine();
        Check(line);
        return line?.TrimEnd(EndMark);
    }

    protected override void Dispose(bool disposing)
    {
        text.Dispose();
        base.Dispose(disposing);
    }

    private void Check(ReadOnlySpan<char> read)
    {
        if (read.Contains('\0'))
        {
            throw new InputException($"{name}: this is not a text file; save it as UTF-8 text");
        }
    }
}
