using System.Text;

namespace Tailsim.Files;

/// <summary>The one place where users' files become text.</summary>
internal static class TextDecoder
{
    private const int ChunkLength = 1 << 16;

    /// <summary>Opens a file for reading. A file larger than the limit is refused before it is read.</summary>
    public static FileStream OpenFile(string path, long maxBytes, string kind)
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
            if (file.CanSeek && file.Length > maxBytes)
            {
                file.Dispose();
                throw TooLarge(path, maxBytes, kind);
            }

            return file;
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"{path}: no permission to read this file");
        }
    }

    public static byte[] ReadFile(string path, long maxBytes, string kind)
    {
        using FileStream file = OpenFile(path, maxBytes, kind);
        using var bytes = new MemoryStream();
        Copy(file, bytes, path, maxBytes, kind);
        return bytes.ToArray();
    }

    /// <summary>Copies a stream, and refuses it once it exceeds the limit: a pipe's size is not known in advance.</summary>
    public static void Copy(Stream from, Stream to, string name, long maxBytes, string kind)
    {
        byte[] chunk = new byte[ChunkLength];
        for (int read = from.Read(chunk); read > 0; read = from.Read(chunk))
        {
            to.Write(chunk, 0, read);
            if (to.Position > maxBytes)
            {
                throw TooLarge(name, maxBytes, kind);
            }
        }
    }

    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        using TextReader text = Open(new MemoryStream(bytes.ToArray()), name);
        return text.ReadToEnd();
    }

    /// <summary>Opens a seekable stream as text. The reader disposes the stream.</summary>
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

    /// <summary>The encoding, from the byte-order mark. Without one, zero bytes mean UTF-16; else UTF-8, then Windows-1252.</summary>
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

    private static InputException TooLarge(string name, long maxBytes, string kind) =>
        new($"{name}: a {kind} may have at most {Numbers.Bytes(maxBytes)}; check that this is the right file");
}
