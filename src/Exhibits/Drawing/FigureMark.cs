using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;

namespace Tailsim.Exhibits.Drawing;

/// <summary>A comment in a figure's file that says tailsim wrote it. It holds a hash of the rest, so any edit invalidates it.</summary>
internal static class FigureMark
{
    private const int MaxBytes = 200_000_000;

    // The chunk that ends every PNG.
    private const int PngEndLength = 12;

    public static byte[] Add(byte[] saved, string extension)
    {
        int position = Position(saved, extension);
        return [.. saved.AsSpan(0, position), .. Comment(saved, extension), .. saved.AsSpan(position)];
    }

    /// <summary>True if the file has a valid mark, and so is unchanged since <see cref="Add"/>.</summary>
    public static bool IsOn(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (new FileInfo(path) is not { Exists: true, Length: > 0 and <= MaxBytes })
        {
            return false;
        }

        byte[] marked = File.ReadAllBytes(path);
        int end = Position(marked, extension);
        int start = end - Comment([], extension).Length;
        if (start < 0)
        {
            return false;
        }

        byte[] saved = [.. marked.AsSpan(0, start), .. marked.AsSpan(end)];
        return marked.AsSpan(start..end).SequenceEqual(Comment(saved, extension));
    }

    /// <summary>Where the comment goes: near the end of the file, so that a PDF's offsets stay valid.</summary>
    private static int Position(byte[] file, string extension) =>
        extension switch
        {
            ".png" => file.Length - PngEndLength,
            ".pdf" => file.AsSpan().LastIndexOf("startxref"u8),
            _ => file.Length,
        };

    private static byte[] Comment(byte[] saved, string extension)
    {
        string words = $"Drawn by tailsim {Convert.ToHexStringLower(XxHash64.Hash(saved))}";
        return extension switch
        {
            ".png" => PngChunk(Encoding.ASCII.GetBytes($"tEXtComment\0{words}")),
            ".pdf" => Encoding.ASCII.GetBytes($"% {words}\n"),
            _ => Encoding.ASCII.GetBytes($"<!-- {words} -->\n"),
        };
    }

    /// <summary>The length of the data, the four letters of the type with the data, and their checksum.</summary>
    private static byte[] PngChunk(byte[] typeAndData)
    {
        byte[] length = new byte[4];
        byte[] checksum = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(length, typeAndData.Length - 4);
        BinaryPrimitives.WriteUInt32BigEndian(checksum, Crc32.HashToUInt32(typeAndData));
        return [.. length, .. typeAndData, .. checksum];
    }
}
