using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads one entry of <c>tables</c>.</summary>
internal static class TableReader
{
    public static ResultTable Read(Mapping table, string name, KnownNames known)
    {
        IReadOnlyList<SummaryRow> cells = new Selector(table["where"], known).Select(known.Summary.Rows);
        IReadOnlyList<string> keys = known.ReadKeys(table["rows"]);
        List<string> headings = [.. keys];
        List<Func<IEnumerable<SummaryRow>, TableEntry>> columns = [];
        foreach (Node node in table["columns"].AsList())
        {
            Mapping column =
                node is Mapping ? node.AsSection(ExhibitGrammar.Column)! : new Mapping(node.Place, [(new Scalar(node.Place, "value"), node)]);
            string heading = column["label"]?.AsLabel("label") ?? $"{column["value"]}{(column["relative-to"] is null ? "" : " ratio")}";
            if (headings.Contains(heading))
            {
                column.Fail($"two columns are headed '{heading}'; give this one a label of its own");
            }

            headings.Add(heading);
            var entry = ReadColumn(column["value"], column["where"], known, cells);
            var divisor = column["relative-to"] is { } other ? ReadColumn(column["value"], other, known, cells) : null;
            columns.Add(divisor is null ? entry : row => entry(row).Over(divisor(row)));
        }

        return new ResultTable(
            name,
            table["title"]?.AsText("title") ?? "",
            headings,
            [
                .. cells
                    .GroupBy(cell => cell.Coordinates(keys))
                    .Select(row =>
                        (IReadOnlyList<TableEntry>)
                            [.. keys.Select(key => TableEntry.Coordinate(row.First(), key)), .. columns.Select(column => column(row))]
                    ),
            ]
        );
    }

    private static Func<IEnumerable<SummaryRow>, TableEntry> ReadColumn(
        Node? value,
        Node? where,
        KnownNames known,
        IReadOnlyList<SummaryRow> cells
    )
    {
        HashSet<SummaryRow> selected = [.. new Selector(where, known).Select(cells)];
        if (value is null || FormulaReader.Read(value, "a column's value", [.. known.Values, .. Facts.TextNames]) is not { } formula)
        {
            return _ => TableEntry.Empty;
        }

        bool isText = Facts.TextNames.Contains(formula.Text);
        bool isSimulated = !isText && formula.Names.Except(known.Constants).Any();
        return row =>
        {
            SummaryRow[] matching = [.. row.Where(selected.Contains)];
            TableEntry[] entries =
            [
                .. matching.Select(cell =>
                    isText ? new TableEntry(cell.Setting.Texts[formula.Text]) : TableEntry.Of(known.Summary, cell, formula)
                ),
            ];
            if (isSimulated ? entries.Length > 1 : entries.Distinct().Skip(1).Any())
            {
                string key = known.Keys.First(candidate => matching.DistinctBy(cell => cell.Coordinate(candidate)).Skip(1).Any());
                value.Fail(
                    $"this column has several values in one row of the table, which differ in {key}; add {key} to rows, or fix it with where"
                );
            }

            return entries.FirstOrDefault() ?? TableEntry.Empty;
        };
    }
}
