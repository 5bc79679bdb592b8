using System.Text;
using nietras.SeparatedValues;

namespace Tailsim.Files;

/// <summary>The CSV that tailsim writes: commas, LF, UTF-8, and quotes where needed.</summary>
internal static class Csv
{
    public static void Write(TextWriter output, IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        output.NewLine = "\n";
        using SepWriter writer = Sep.New(',')
            .Writer(options => options with { WriteHeader = false, Escape = true })
            .To(output, leaveOpen: true);
        foreach (IEnumerable<string> fields in rows.Prepend(header))
        {
            using SepWriter.Row row = writer.NewRow();
            foreach ((int column, string field) in fields.Index())
            {
                row[column].Set(AsText(field));
            }
        }
    }

    public static byte[] ToBytes(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        using var bytes = new MemoryStream();
        using (var output = new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)))
        {
            Write(output, header, rows);
        }

        return bytes.ToArray();
    }

    /// <summary>The named columns of a file written here, row by row.</summary>
    /// <exception cref="KeyNotFoundException">A column is missing.</exception>
    /// <exception cref="InvalidDataException">A row has another number of cells than the header.</exception>
    public static IEnumerable<string[]> Read(string path, IReadOnlyList<string> columns)
    {
        using SepReader reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(path);
        int[] positions = [.. columns.Select(name => reader.Header.IndexOf(AsText(name)))];
        while (reader.MoveNext())
        {
            yield return Array.ConvertAll(positions, position => reader.Current[position].ToString());
        }
    }

    /// <summary>Puts an apostrophe before text that starts like a formula, so that a spreadsheet does not run it.</summary>
    public static string AsText(string field) =>
        field is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] and not "-Inf" && !Numbers.TryParse(field, out _) ? "'" + field : field;
}
