using System.Globalization;
using System.IO.Hashing;

namespace Tailsim.Studies.Files;

/// <summary>Tells whether a file still holds what was written. Carriage returns do not count, since Git and editors add them.</summary>
internal static class Fingerprint
{
    public static string Of(ReadOnlySpan<byte> contents)
    {
        var hash = new XxHash3();
        Append(hash, contents);
        return Text(hash);
    }

    public static string OfFile(string path)
    {
        var hash = new XxHash3();
        byte[] buffer = new byte[1 << 16];
        using FileStream file = File.OpenRead(path);
        for (int length = file.Read(buffer); length > 0; length = file.Read(buffer))
        {
            Append(hash, buffer.AsSpan(0, length));
        }

        return Text(hash);
    }

    private static void Append(XxHash3 hash, ReadOnlySpan<byte> contents)
    {
        foreach (Range part in contents.Split((byte)'\r'))
        {
            hash.Append(contents[part]);
        }
    }

    private static string Text(XxHash3 hash) => hash.GetCurrentHashAsUInt64().ToString("x16", CultureInfo.InvariantCulture);
}
