using System.Globalization;
using System.Text;
using Tailsim.Data;

namespace Tailsim.Tests;

/// <summary>A random table in a random layout, with the values that its used column holds.</summary>
internal sealed class RandomTable
{
    public static readonly string[] Layouts = [",", ";", "\t", "|", " ", "aligned", "left", "r-print", "r-table", "fortran", "workbook"];

    private static readonly string[] Names = ["year", "stage", "site", "day", "rain"];
    private static readonly string[] Titles =
    [
        "Annual peak flow",
        "# made up, 2020",
        "Station 1234; 56 m",
        "Exported 3 May",
        "# flow in m3/s",
    ];
    private static readonly string[] Footers = ["Source: none", "# end", "Printed on 3 May 2020 by the office", "End of file"];

    private readonly Random random;
    private readonly string layout;
    private readonly bool hasDecimalComma;
    private readonly List<string[]> rows = [];
    private readonly string[] names;

    public RandomTable(string layout, int seed)
    {
        this.layout = layout;
        random = new Random(seed);
        hasDecimalComma = layout is not ("," or "fortran" or "workbook" or "r-print") && Chance(0.25);
        int width = random.Next(1, 6);
        int used = random.Next(width);
        names = Names[..width];
        bool hasYearsAsNames = layout is not ("r-print" or "r-table") && Chance(0.1);
        names[used] = "flow";
        if (hasYearsAsNames)
        {
            names = [.. names.Select((_, i) => Numbers.Whole(2020 + i))];
        }

        Func<int, string>[] columns = [.. names.Select(_ => OtherColumn())];
        columns[used] = ValueColumn();
        int length = random.Next(4, 40);
        for (int i = 0; i < length; i++)
        {
            rows.Add([.. columns.Select(column => column(i))]);
        }

        bool hasHeader = layout is "r-print" or "r-table" || hasYearsAsNames || Chance(0.75);
        Options = new DataOptions
        {
            Column = hasHeader && Chance(0.6) ? names[used] : Numbers.Whole(used + 1),
            Missing = ["MM", "-999"],
            HasHeader = hasYearsAsNames || Chance(0.2) ? hasHeader : null,
        };
        IsRagged = layout is "aligned" or "left" && width > 1 && Chance(0.15);
        if (IsRagged)
        {
            int other = (used + random.Next(1, width)) % width;
            rows[random.Next(length)][other] = Pick("", "", "New York");
        }
        else if (layout is "aligned" or "left" && width > 2 && Chance(0.4))
        {
            IsRagged = true;
            ShiftCells([.. Enumerable.Range(0, width).Where(i => i != used)]);
        }

        Bytes = layout == "workbook" ? Workbook(hasHeader) : Encode(Lines(hasHeader));
    }

    public List<double> Values { get; } = [];

    /// <summary>For each missing row, the number of values before it.</summary>
    public List<int> Missing { get; } = [];

    public DataOptions Options { get; }

    /// <summary>A row has a blank cell, or one of two words, or both.</summary>
    public bool IsRagged { get; }

    public byte[] Bytes { get; }

    public string Text { get; private set; } = "";

    private bool Chance(double probability) => random.NextDouble() < probability;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Gives some rows a blank cell and one of two words, which leaves the number of their cells right.</summary>
    private void ShiftCells(int[] others)
    {
        random.Shuffle(others);
        for (int left = random.Next(1, rows.Count / 2); left > 0; left--)
        {
            string[] row = rows[random.Next(rows.Count)];
            row[others[0]] = "";
            row[others[1]] = Pick("Mill 9", "7 Oaks", "Pier 12");
        }
    }

    private string Write(double value, string format)
    {
        string text = value.ToString(format, CultureInfo.InvariantCulture);
        return hasDecimalComma ? text.Replace('.', ',') : text;
    }

    private Func<int, string> OtherColumn() =>
        Pick<Func<int, string>>(
            i => Numbers.Whole(1950 + i),
            i => Numbers.Whole(i + 1),
            _ => Write(100 * random.NextDouble(), "F1"),
            _ => Pick("Alma", "Bow", "G1"),
            i => $"2020-01-{i % 28 + 1:00}"
        );

    private Func<int, string> ValueColumn()
    {
        string format = layout == "fortran" ? "0.00000E+00" : Pick("F0", "F1", "F2", "F3", "R", "0.000e+00");
        double scale = Pick(1, 100, 1e4);
        double shift = Pick(0, 0, -2);
        double missingShare = Pick(0, 0, 0.1);
        string code = layout is "," or ";" or "\t" or " " or "r-table" or "workbook"
            ? Pick("", "NA", "MM", "-999", "NaN", "#DIV/0!")
            : Pick("NA", "MM", "-999", "nan");
        string currency = layout is "fortran" or "r-print" ? "" : Pick("", "", "", "", hasDecimalComma ? "€" : "$");
        return i =>
        {
            string text = Write(scale * (shift + Math.Pow(random.NextDouble(), -0.5)), format);
            double value = double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);
            if (value == -999 || (Chance(missingShare) && i is not (1 or 2)))
            {
                Missing.Add(Values.Count);
                return code;
            }

            Values.Add(value + 0.0);
            return layout == "fortran" ? text.Replace('E', 'D') : currency + text;
        };
    }

    private List<string[]> Grid(bool hasHeader)
    {
        bool hasUnits = hasHeader && layout is not ("r-print" or "r-table") && Chance(0.3);
        string[][] units = hasUnits
            ?
            [
                [.. names.Select(_ => Pick("m", "m3/s", "(mm)", "UTC"))],
            ]
            : [];
        return hasHeader ? [names, .. units, .. rows] : rows;
    }

    private List<string> Lines(bool hasHeader)
    {
        // A title over "12,1950" is, to any reader, a header over decimal commas.
        bool mayHaveTitle = hasHeader || layout != "," || names.Length != 2;
        List<string> lines = [.. Enumerable.Range(0, mayHaveTitle ? Pick(0, 0, 1, 3) : 0).Select(_ => Pick(Titles))];
        lines.AddRange(lines.Count > 0 && Chance(0.5) ? [""] : []);
        List<string> table = [.. Join(Grid(hasHeader))];
        lines.AddRange(table);
        lines.AddRange(Pick<string[]>([], [], [Pick(Footers)], ["", Pick(Footers)], hasHeader ? ["", table[0], .. table[^2..]] : []));
        return lines;
    }

    private IEnumerable<string> Join(List<string[]> grid)
    {
        int step = Pick(1, 1, 7);
        switch (layout)
        {
            case "r-table":
                return grid.Select(
                    (row, i) => string.Join(' ', i == 0 ? row.Select(name => $"\"{name}\"") : row.Prepend($"\"{step * i}\""))
                );
            case "r-print":
                IEnumerable<string> rowNames = grid.Select((_, i) => (i == 0 ? "" : Numbers.Whole(step * i)).PadRight(3));
                return rowNames.Zip(Align(grid, gap: 1), string.Concat);
            case "aligned" or "left" or "fortran":
                return Align(grid, random.Next(1, 4));
            default:
                bool quotes = Chance(0.2);
                return grid.Select(row => string.Join(layout, row.Select(cell => quotes ? $"\"{cell}\"" : cell)));
        }
    }

    private IEnumerable<string> Align(List<string[]> grid, int gap)
    {
        int[] widths = [.. names.Select((_, i) => gap + grid.Max(row => row[i].Length))];
        return grid.Select(row =>
            string.Concat(row.Zip(widths, (cell, width) => layout == "left" ? cell.PadRight(width) : cell.PadLeft(width)))
        );
    }

    private byte[] Encode(List<string> lines)
    {
        Text = string.Join('\n', lines);
        string end = Pick("\n", "\r\n", "\r");
        var unmarked = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        Encoding encoding = Pick(unmarked, unmarked, Encoding.UTF8, Encoding.Unicode);
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(string.Join(end, lines) + Pick("", end))];
    }

    private byte[] Workbook(bool hasHeader)
    {
        string Cell(string text, string place) =>
            text switch
            {
                "#DIV/0!" => $"<c r=\"{place}\" t=\"e\"><v>{text}</v></c>",
                _ when Numbers.TryParse(text, out _) && Chance(0.9) => $"<c r=\"{place}\"><v>{text}</v></c>",
                _ => $"<c r=\"{place}\" t=\"inlineStr\"><is><t>{text}</t></is></c>",
            };
        List<string[]> grid =
        [
            .. Pick<string[][]>(
                [],
                [
                    [Pick(Titles)],
                    [],
                ]
            ),
            .. Grid(hasHeader),
            .. Pick<string[][]>(
                [],
                [
                    [],
                    [Pick(Footers)],
                ]
            ),
        ];
        Text = string.Join('\n', grid.Select(row => string.Join('|', row)));
        char firstColumn = Pick('A', 'A', 'C');
        IEnumerable<string> xml = grid.Select(
            (row, i) =>
                $"<row r=\"{i + 1}\">{string.Concat(row.Select((text, j) => Cell(text, $"{(char)(firstColumn + j)}{i + 1}")))}</row>"
        );
        return Reading.Workbook(string.Concat(xml));
    }
}
