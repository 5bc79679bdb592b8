using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Tailsim.Exhibits.Drawing;

/// <summary>
/// Removes unused glyphs from a PDF's fonts. SkiaSharp embeds each font whole, which is nine tenths of a figure's PDF. This reads only the
/// PDF that Skia writes, as Latin-1 text with a character for each byte.
/// </summary>
internal static partial class PdfFonts
{
    private const string StreamStart = " stream\n";
    private const string StreamEnd = "\nendstream";

    public static byte[] Trim(byte[] pdf)
    {
        string text = Encoding.Latin1.GetString(pdf);
        int table = text.LastIndexOf("\nxref\n", StringComparison.Ordinal) + 1;
        int[] starts = [.. TableEntry().Matches(text, table).Select(entry => Whole(entry.Groups[1]))];

        // Object 1 comes first.
        string[] objects = [.. starts.Select(start => text[start..starts.Where(other => other > start).Append(table).Min()])];
        int? Referred(int from, string key) =>
            Reference().Matches(objects[from]).FirstOrDefault(one => one.Groups["key"].Value == key) is { } reference
                ? Whole(reference.Groups["number"]) - 1
                : null;

        int page = Array.FindIndex(objects, one => one.Contains("<</Type /Page\n", StringComparison.Ordinal));
        string contents = Encoding.Latin1.GetString(StreamOf(objects[Referred(page, "Contents")!.Value]));
        foreach ((string name, HashSet<int> glyphs) in GlyphsByFont(contents))
        {
            int? Follow(int? from, string key) => from is null ? null : Referred(from.Value, key);
            if (new[] { name, "DescendantFonts", "FontDescriptor", "FontFile2" }.Aggregate((int?)page, Follow) is { } file)
            {
                objects[file] = FontObject(file + 1, FontSubset.Of(StreamOf(objects[file]), glyphs));
            }
        }

        string trailer = text[text.IndexOf("trailer", table, StringComparison.Ordinal)..].Split("startxref")[0];
        return Assemble(text[..starts.Min()], objects, trailer);
    }

    private static int Whole(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private static Dictionary<string, HashSet<int>> GlyphsByFont(string contents)
    {
        Dictionary<string, HashSet<int>> used = [];
        string font = "";
        foreach (Match operation in TextOperation().Matches(contents))
        {
            font = operation.Groups["font"].Success ? operation.Groups["font"].Value : font;
            used.TryAdd(font, []);
            used[font].UnionWith(operation.Groups["glyph"].Captures.Select(glyph => Convert.ToInt32(glyph.Value, fromBase: 16)));
        }

        return used;
    }

    private static byte[] StreamOf(string pdfObject)
    {
        int start = pdfObject.IndexOf(StreamStart, StringComparison.Ordinal) + StreamStart.Length;
        byte[] stored = Encoding.Latin1.GetBytes(pdfObject[start..pdfObject.LastIndexOf(StreamEnd, StringComparison.Ordinal)]);
        if (!pdfObject.AsSpan(0, start).Contains("/FlateDecode", StringComparison.Ordinal))
        {
            return stored;
        }

        using var plain = new MemoryStream();
        using var zip = new ZLibStream(new MemoryStream(stored), CompressionMode.Decompress);
        zip.CopyTo(plain);
        return plain.ToArray();
    }

    private static string FontObject(int number, byte[] font)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zip.Write(font);
        }

        string stored = Encoding.Latin1.GetString(packed.ToArray());
        string keys = $"<</Length1 {font.Length}\n/Filter /FlateDecode\n/Length {stored.Length}>>";
        return $"{number} 0 obj\n{keys}{StreamStart}{stored}{StreamEnd}\nendobj\n";
    }

    private static byte[] Assemble(string header, string[] objects, string trailer)
    {
        var pdf = new StringBuilder(header);
        var table = new StringBuilder($"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n");
        foreach (string pdfObject in objects)
        {
            table.Append(CultureInfo.InvariantCulture, $"{pdf.Length:D10} 00000 n \n");
            pdf.Append(pdfObject);
        }

        return Encoding.Latin1.GetBytes($"{pdf}{table}{trailer}startxref\n{pdf.Length}\n%%EOF\n");
    }

    [GeneratedRegex("([0-9]{10}) 00000 n")]
    private static partial Regex TableEntry();

    [GeneratedRegex(@"/(?<key>\w+) \[?(?<number>[0-9]+) 0 R")]
    private static partial Regex Reference();

    [GeneratedRegex(@"/(?<font>F[0-9]+) \S+ Tf|<(?<glyph>[0-9A-F]{4})+> Tj")]
    private static partial Regex TextOperation();
}
