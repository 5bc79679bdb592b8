using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Tailsim.Data.Rows;

/// <summary>A sheet, with its position in the workbook from 0, and the number of columns up to its last value.</summary>
internal sealed record Sheet(int Position, string Name, bool IsHidden, int Width)
{
    public bool IsEmpty => Width == 0;
}

/// <summary>Opens Excel workbooks, old and new, with ExcelDataReader.</summary>
internal static class Workbook
{
    /// <summary>True if the file starts as a workbook does, whatever its name.</summary>
    public static bool Is(DataSource source)
    {
        using Stream stream = source.Open();
        byte[] start = new byte[4];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];
    }

    public static List<Sheet> Sheets(DataSource source)
    {
        using IExcelDataReader reader = Open(source);
        List<Sheet> sheets = [];
        for (int i = 0; i < reader.ResultsCount; i++)
        {
            bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
            sheets.Add(new Sheet(i, reader.Name, isHidden, reader.FieldCount));
            Guard(source, reader.NextResult);
        }

        return sheets;
    }

    /// <summary>The sheet of that name or number, or else the first that is shown and holds something.</summary>
    public static Sheet Choose(DataSource source, List<Sheet> sheets, string? wanted)
    {
        if (wanted is null)
        {
            return sheets.Find(sheet => !sheet.IsHidden && !sheet.IsEmpty)
                ?? throw new InputException($"{source.Name}: there is no data in the sheets that this workbook shows");
        }

        int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return sheets.Find(sheet => CellText.SameName(sheet.Name, wanted))
            ?? sheets.ElementAtOrDefault(number - 1)
            ?? throw new InputException(
                $"{source.Name}: no sheet is named '{wanted}'; {Suggestion.For(wanted, sheets.Select(sheet => sheet.Name))}"
            );
    }

    public static IExcelDataReader Open(DataSource source, ExcelReaderConfiguration? configuration = null)
    {
        // The library asks for Windows-1252 whatever the file.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Stream stream = source.Open();
        try
        {
            return Guard(source, () => ExcelReaderFactory.CreateReader(stream, configuration));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Runs a step of the library, and reports any failure as bad input: a damaged workbook causes many kinds.</summary>
    public static T Guard<T>(DataSource source, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException)
        {
            throw new InputException($"{source.Name}: this workbook has a password; save a copy without one");
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new InputException($"{source.Name}: this is not an Excel workbook, or it is damaged; save the data as .xlsx or CSV");
        }
    }
}
