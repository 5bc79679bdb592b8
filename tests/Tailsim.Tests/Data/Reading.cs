using System.IO.Compression;
using System.Text;
using Tailsim.Data;
using Tailsim.Data.Rows;

namespace Tailsim.Tests;

/// <summary>A user's data, as the tests hand it over.</summary>
internal static class Reading
{
    public static string File(string name) => Repository.PathTo($"tests/Tailsim.Tests/Data/Files/{name}");

    public static DataFile Of(byte[] bytes, DataOptions options, Action<string>? warn = null)
    {
        using DataSource source = DataSource.OfPipe(new MemoryStream(bytes), "data");
        return DataReader.Read(source, options, warn ?? (_ => { }));
    }

    public static DataFile Of(string text, DataOptions options, Action<string>? warn = null) =>
        Of(Encoding.UTF8.GetBytes(text), options, warn);

    /// <summary>A workbook whose sheet has these rows, as XML.</summary>
    public static byte[] Workbook(string rows)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        using var bytes = new MemoryStream();
        bytes.Write(System.IO.File.ReadAllBytes(File("book.xlsx")));
        using (var book = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            book.GetEntry("xl/worksheets/sheet1.xml")!.Delete();
            using var sheet = new StreamWriter(book.CreateEntry("xl/worksheets/sheet1.xml").Open());
            sheet.Write($"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>");
        }

        return bytes.ToArray();
    }

    /// <summary>Runs estimate on one of the files, with CSV for its output.</summary>
    public static Outcome EstimateFile(string name, string flags) =>
        Workspace.Tailsim(["estimate", File(name), "--format", "csv", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <summary>Runs estimate on the text, with CSV for its output.</summary>
    public static Outcome EstimateText(string text, string flags) =>
        Workspace.TailsimWithInput(
            Encoding.UTF8.GetBytes(text),
            ["estimate", "-", "--format", "csv", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]
        );

    public static string Column(IEnumerable<double> values) => "x\n" + string.Join('\n', values.Select(Numbers.Exact));

    public static List<Dictionary<string, string>> Rows(this Outcome outcome) => Table.Parse(outcome.Succeeded().Output);

    public static Outcome Says(this Outcome outcome, params string[] phrases)
    {
        string said = outcome.Succeeded().Error + outcome.Output;
        Assert.All(phrases, phrase => Assert.True(said.Contains(phrase, StringComparison.Ordinal), $"'{phrase}' is not in: {said}"));
        return outcome;
    }

    public static Outcome DoesNotSay(this Outcome outcome, string phrase)
    {
        string said = outcome.Succeeded().Error + outcome.Output;
        Assert.False(said.Contains(phrase, StringComparison.Ordinal), $"'{phrase}' is in: {said}");
        return outcome;
    }
}
