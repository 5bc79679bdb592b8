using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Tailsim.Exhibits.Drawing;

/// <summary>
/// Cuts a TrueType font down to some of its glyphs. They keep their numbers, by which a PDF's pages call them; the others become
/// empty. Only the tables that ISO 32000-1, section 9.9, asks of an embedded font remain.
/// </summary>
internal sealed class FontSubset
{
    private const int HeaderBytes = 12;
    private const int EntryBytes = 16;

    // Offsets within the tables head, hhea and maxp.
    private const int ChecksumAdjustment = 8;
    private const int LocaFormat = 50;
    private const int MetricsCount = 34;
    private const int GlyphCount = 4;

    private static readonly string[] Kept = ["cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "prep"];

    private readonly SortedDictionary<string, byte[]> tables = new(StringComparer.Ordinal);

    private FontSubset(byte[] font)
    {
        for (int i = 0; i < ReadUInt16BigEndian(font.AsSpan(4)); i++)
        {
            ReadOnlySpan<byte> entry = font.AsSpan(HeaderBytes + i * EntryBytes);
            string tag = Encoding.Latin1.GetString(entry[..4]);
            if (Kept.Contains(tag))
            {
                tables[tag] = font.AsSpan(ReadInt32BigEndian(entry[8..]), ReadInt32BigEndian(entry[12..])).ToArray();
            }
        }
    }

    /// <summary>A font without TrueType outlines is returned whole.</summary>
    public static byte[] Of(byte[] font, IEnumerable<int> glyphs)
    {
        bool isTrueType = font is [0, 1, 0, 0, ..] || font.AsSpan().StartsWith("true"u8);
        if (!isTrueType || new FontSubset(font) is not { } subset || !subset.tables.ContainsKey("glyf"))
        {
            return font;
        }

        subset.Keep(subset.WithComponents(glyphs.Append(0)));
        return subset.ToBytes();
    }

    /// <summary>The glyphs of which a composite one, such as é, is made.</summary>
    private static List<int> Components(ReadOnlySpan<byte> outline)
    {
        List<int> components = [];
        bool hasMore = !outline.IsEmpty && ReadInt16BigEndian(outline) < 0;
        for (int position = 10; hasMore;)
        {
            int flags = ReadUInt16BigEndian(outline[position..]);
            components.Add(ReadUInt16BigEndian(outline[(position + 2)..]));
            int offsetBytes = (flags & 0x01) == 0 ? 2 : 4;
            int scaleBytes = (flags & 0xC8) switch
            {
                0x08 => 2,
                0x40 => 4,
                0x80 => 8,
                _ => 0,
            };
            position += 4 + offsetBytes + scaleBytes;
            hasMore = (flags & 0x20) != 0;
        }

        return components;
    }

    private static byte[] Padded(ReadOnlySpan<byte> bytes) => [.. bytes, .. new byte[-bytes.Length & 3]];

    private static uint Checksum(byte[] padded)
    {
        uint sum = 0;
        for (int i = 0; i < padded.Length; i += 4)
        {
            sum += ReadUInt32BigEndian(padded.AsSpan(i));
        }

        return sum;
    }

    private ReadOnlySpan<byte> Outline(int glyph)
    {
        bool isLong = ReadInt16BigEndian(tables["head"].AsSpan(LocaFormat)) == 1;
        int Start(int number) =>
            isLong ? ReadInt32BigEndian(tables["loca"].AsSpan(4 * number)) : 2 * ReadUInt16BigEndian(tables["loca"].AsSpan(2 * number));

        return tables["glyf"].AsSpan(Start(glyph)..Start(glyph + 1));
    }

    private HashSet<int> WithComponents(IEnumerable<int> glyphs)
    {
        HashSet<int> all = [];
        Stack<int> waiting = new(glyphs);
        while (waiting.TryPop(out int glyph))
        {
            if (all.Add(glyph))
            {
                Components(Outline(glyph)).ForEach(waiting.Push);
            }
        }

        return all;
    }

    private void Keep(HashSet<int> glyphs)
    {
        int count = glyphs.Max() + 1;
        int widths = ReadUInt16BigEndian(tables["hhea"].AsSpan(MetricsCount));
        List<byte> outlines = [];
        byte[] starts = new byte[4 * (count + 1)];
        byte[] metrics = new byte[4 * count];
        for (int glyph = 0; glyph < count; glyph++)
        {
            if (glyphs.Contains(glyph))
            {
                // Glyphs past the last width share it, and have only a bearing.
                int bearing = glyph < widths ? 4 * glyph + 2 : 4 * widths + 2 * (glyph - widths);
                tables["hmtx"].AsSpan(4 * Math.Min(glyph, widths - 1), 2).CopyTo(metrics.AsSpan(4 * glyph));
                tables["hmtx"].AsSpan(bearing, 2).CopyTo(metrics.AsSpan(4 * glyph + 2));
                outlines.AddRange(Padded(Outline(glyph)));
            }

            WriteInt32BigEndian(starts.AsSpan(4 * (glyph + 1)), outlines.Count);
        }

        tables["glyf"] = [.. outlines];
        tables["loca"] = starts;
        tables["hmtx"] = metrics;
        WriteInt16BigEndian(tables["head"].AsSpan(LocaFormat), 1);
        WriteUInt32BigEndian(tables["head"].AsSpan(ChecksumAdjustment), 0);
        WriteUInt16BigEndian(tables["hhea"].AsSpan(MetricsCount), (ushort)count);
        WriteUInt16BigEndian(tables["maxp"].AsSpan(GlyphCount), (ushort)count);
    }

    private byte[] ToBytes()
    {
        int levels = int.Log2(tables.Count);
        byte[] directory = new byte[HeaderBytes + tables.Count * EntryBytes];
        int[] header = [1, 0, tables.Count, EntryBytes << levels, levels, EntryBytes * (tables.Count - (1 << levels))];
        foreach ((int i, int word) in header.Index())
        {
            WriteUInt16BigEndian(directory.AsSpan(2 * i), (ushort)word);
        }

        List<byte> contents = [];
        int head = 0;
        foreach ((int i, (string tag, byte[] table)) in tables.Index())
        {
            Span<byte> entry = directory.AsSpan(HeaderBytes + i * EntryBytes);
            int start = directory.Length + contents.Count;
            Encoding.Latin1.GetBytes(tag, entry);
            WriteUInt32BigEndian(entry[4..], Checksum(Padded(table)));
            WriteInt32BigEndian(entry[8..], start);
            WriteInt32BigEndian(entry[12..], table.Length);
            contents.AddRange(Padded(table));
            head = tag == "head" ? start : head;
        }

        byte[] font = [.. directory, .. contents];
        WriteUInt32BigEndian(font.AsSpan(head + ChecksumAdjustment), 0xB1B0AFBA - Checksum(font));
        return font;
    }
}
