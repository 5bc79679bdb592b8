using System.Text;

namespace Tailsim.Files;

/// <summary>The one place where users' files become text.</summary>
internal static class TextDecoder
{
    private const int ChunkLength = 1 << 16;

    /// <summary>A file past the limit is refused by its size, unread.</summary>
    public static FileStream OpenFile(string path, long mostBytes, string kind)
    {
        if (!File.Exists(path))
        {
            throw new InputException(
                $"{path}: {(Directory.Exists(path) ? $"this is a folder; name a {kind}" : "no such file; check the path")}"
            );
        }

        try
        {
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (file.CanSeek && file.Length > mostBytes)
            {
                file.Dispose();
                throw TooLarge(path, mostBytes, kind);
            }

            return file;
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"{path}: no permission to read this file");
        }
    }

    public static byte[] ReadFile(string path, long mostBytes, string kind)
    {
        using FileStream file = OpenFile(path, mostBytes, kind);
        using var bytes = new MemoryStream();
        Copy(file, bytes, path, mostBytes, kind);
        return bytes.ToArray();
    }

    /// <summary>Stops at the limit, for a pipe has no size to be refused by.</summary>
    public static void Copy(Stream from, Stream to, string name, long mostBytes, string kind)
    {
        byte[] chunk = new byte[ChunkLength];
        for (int read = from.Read(chunk); read > 0; read = from.Read(chunk))
        {
            to.Write(chunk, 0, read);
            if (to.Position > mostBytes)
            {
                throw TooLarge(name, mostBytes, kind);
            }
        }
    }

    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        using TextReader text = Open(new MemoryStream(bytes.ToArray()), name);
        return text.ReadToEnd();
    }

    /// <summary>The text of a stream that can seek, which the reader then owns.</summary>
    public static TextReader Open(Stream stream, string name)
    {
        try
        {
            byte[] start = new byte[4];
            int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            stream.Position = 0;
            Encoding encoding = EncodingOf(start.AsSpan(0, length), name);
            return new CheckedText(new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, ChunkLength), name);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Follows a byte-order mark; without one, UTF-16 shows by its zero bytes, and what is not UTF-8 is Windows-1252.</summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> start, string name) =>
        start switch
        {
            [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0] => throw new InputException(
                $"{name}: this is a workbook or an archive; save its contents as plain text"
            ),
            [0x1F, 0x8B, ..] => throw new InputException($"{name}: this file is compressed; unpack it first"),
            [0xFF, 0xFE, 0, 0] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WindowsFallback()),
        };

    private static InputException TooLarge(string name, long mostBytes, string kind) =>
        new($"{name}: a {kind} may have at most {Numbers.Bytes(mostBytes)}; check that this is the right file");
}
