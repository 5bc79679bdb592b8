using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Requests;
using Tailsim.Exhibits.Tables;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Layout;

/// <summary>Fills a requested table from a summary. Mistakes go to the request's places.</summary>
internal sealed class TableLayout(SummaryTable summary)
{
    public ResultTable Lay(TableRequest request)
    {
        IReadOnlyList<SummaryRow> rows = request.Where.Select(summary, summary.Rows);
        SummaryRow[][] groups = rows.SplitBy(request.RowKeys);
        TableEntry[][] columns = [.. request.Columns.Select(column => Column(column, rows, groups))];
        List<IReadOnlyList<TableEntry>> entries = [];
        for (int i = 0; i < groups.Length; i++)
        {
            IEnumerable<TableEntry> coordinates = request.RowKeys.Select(key => TableEntry.Coordinate(summary, groups[i][0], key));
            entries.Add([.. coordinates, .. columns.Select(column => column[i])]);
        }

        string[] headings = [.. request.RowKeys, .. request.Columns.Select(column => column.Heading)];
        string TitleOf(string key) => request.KeyLabels.GetValueOrDefault(key) ?? KeyNames.Of(key, summary.Keys);
        return new ResultTable(request.Name, request.Title, headings, entries)
        {
            Titles = [.. request.RowKeys.Select(TitleOf), .. request.Columns.Select(column => column.Title)],
        };
    }

    /// <summary>The column population or censoring as a paper would write it; null for any other.</summary>
    private static string? Printed(SamplingRecord sampling, string column) =>
        column switch
        {
            "population" => (sampling with { Population = KeyNames.InPrint(sampling.Population) }).DescribeUncensored(),
            "censoring" when sampling.Censoring is { } censoring => KeyNames.InPrint(censoring).ToString(),
            _ => null,
        };

    /// <summary>An entry for each group of rows.</summary>
    private TableEntry[] Column(ColumnRequest column, IReadOnlyList<SummaryRow> rows, SummaryRow[][] groups)
    {
        TableEntry[] Entries(RowSelection selection)
        {
            HashSet<SummaryRow> selected = [.. selection.Select(summary, rows)];
            return [.. groups.Select(group => Entry(column, [.. group.Where(selected.Contains)]))];
        }

        TableEntry[] entries = Entries(column.Where);
        return column.RelativeTo is null ? entries : [.. entries.Zip(Entries(column.RelativeTo), (entry, divisor) => entry.Over(divisor))];
    }

    /// <summary>Several rows may share an entry only if it is known to be the same for all without simulating.</summary>
    private TableEntry Entry(ColumnRequest column, SummaryRow[] rows)
    {
        string text = column.Value.Text;
        bool isText = Facts.TextNames.Contains(text);
        TableEntry TextAt(SettingRecord setting) =>
            new(setting.Texts.GetValueOrDefault(text, "")) { Name = Printed(setting.Sampling, text) };
        TableEntry EntryAt(SummaryRow row) => isText ? TextAt(row.Setting) : TableEntry.Of(summary, row, column.Value);

        TableEntry[] entries = [.. rows.Select(EntryAt)];
        bool isSimulated = column.Value.Names.Any(summary.IsSimulated);
        if (isSimulated ? entries.Length > 1 : entries.Distinct().Skip(1).Any())
        {
            string key = summary.Keys.First(rows.DifferIn);
            column.Place.Fail(
                $"this column has several values in one row of the table, which differ in {key}; add {key} to rows, or fix it with where"
            );
        }

        return entries.FirstOrDefault() ?? TableEntry.Empty;
    }
}
