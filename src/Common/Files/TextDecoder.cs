using System.Text;
using System.Text.Unicode;

namespace Tailsim.Files;

/// <summary>The one place where users' files become text.</summary>
internal static class TextDecoder
{
    public static byte[] ReadFile(string path, long mostBytes, string kind)
    {
        if (!File.Exists(path))
        {
            throw new InputException(
                $"{path}: {(Directory.Exists(path) ? $"this is a folder; name a {kind}" : "no such file; check the path")}"
            );
        }

        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return ReadAll(stream, path, mostBytes, kind);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"{path}: no permission to read this file");
        }
    }

    public static byte[] ReadAll(Stream stream, string name, long mostBytes, string kind)
    {
        using var bytes = new MemoryStream();
        byte[] chunk = new byte[1 << 16];
        for (int read; (read = stream.Read(chunk)) > 0;)
        {
            bytes.Write(chunk, 0, read);
            if (bytes.Length > mostBytes)
            {
                throw new InputException(
                    $"{name}: a {kind} may have at most {Numbers.Bytes(mostBytes)}; check that this is the right file"
                );
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Follows a byte-order mark; without one, tells UTF-16 by its zero bytes and takes what is not UTF-8 as Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        string text = bytes switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new InputException(
                $"{name}: this is a workbook or an archive; save its contents as plain text, such as CSV"
            ),
            [0x1F, 0x8B, ..] => throw new InputException($"{name}: this file is compressed; unpack it first"),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : Mixed(bytes),
        };

        // DOS programs end a file with Ctrl-Z.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException($"{name}: this is not a text file; save it as UTF-8 text")
            : text;
    }

    /// <summary>Byte by byte, since a file that two programs have edited can hold both encodings.</summary>
    private static string Mixed(ReadOnlySpan<byte> bytes)
    {
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        char[] text = new char[bytes.Length];
        int length = 0;
        while (!bytes.IsEmpty)
        {
            Utf8.ToUtf16(bytes, text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            int stray = Math.Min(1, bytes.Length - read);
            length += written + windows.GetChars(bytes.Slice(read, stray), text.AsSpan(length + written));
            bytes = bytes[(read + stray)..];
        }

        return new string(text, 0, length);
    }
}
