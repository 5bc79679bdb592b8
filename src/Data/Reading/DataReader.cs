using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>Reads a user's file row by row, keeping only the numbers of the used columns.</summary>
internal sealed class DataReader
{
    private readonly DataTable table;
    private readonly DataOptions options;
    private readonly UsedColumns columns;
    private readonly StatusCodes status;
    private readonly CellReader cells;
    private readonly SkippedLines skipped = new();
    private readonly CensoredLoss loss = new();
    private readonly UnmarkedTotal total = new();
    private readonly GrowingColumn<double> values = new();
    private readonly GrowingColumn<bool> observed = new();
    private readonly GrowingColumn<double> weights = new();
    private readonly SkipReason shortRows = new("fewer cells than the other rows");
    private int usedRows;

    private DataReader(DataTable table, DataOptions options)
    {
        this.table = table;
        this.options = options;
        columns = UsedColumns.Find(table, options);
        status = new StatusCodes(table.Name, options);
        cells = new CellReader(table, columns, options, status);
    }

    public static DataFile Read(DataSource source, DataOptions options, Action<string> warn) =>
        new DataReader(DataTable.Find(source, options), options).Read(warn);

    private DataFile Read(Action<string> warn)
    {
        table.RecordLinesAbove(skipped, options);
        using var body = new TableBody(table, columns, options, skipped);
        while (body.MoveNext())
        {
            ReadRow(body.Row, body.Count - 1);
        }

        status.Check();
        WarnOfLosses(body.SecondTable, warn);
        RefuseTooFew();
        if (total.Warning() is { } ofTotal)
        {
            warn($"{table.Name}:{ofTotal}");
        }

        bool[]? statuses = columns.Status is null ? null : observed.ToArray();
        return new DataFile(values.ToArray(), statuses, columns.Weight is null ? null : weights.ToArray())
        {
            Name = table.Name + table.OtherSheets,
            Columns = columns,
            Decisions = [.. table.Layout.Decisions(), .. cells.HasDecimalComma ? ["decimal commas"] : Array.Empty<string>()],
            SkippedLines = skipped,
            Rows = body.Count,
            UsedRows = usedRows,
            IsLowerTail = options.LowerTail,
        };
    }

    private void ReadRow(RowCursor row, int rowsAbove)
    {
        if (cells.ReasonToDrop(row) is { } reason)
        {
            skipped.Add(row.Line, reason);
            CountLoss(row);
            return;
        }

        double value = cells.Number(row, columns.Values);
        double weight = cells.Weight(row);
        double count = cells.Count(row);
        if (weight == 0 || count == 0)
        {
            skipped.Add(row.Line, weight == 0 ? "a weight of 0" : "a count of 0");
            return;
        }

        if (values.Count + count > Limits.SampleSize)
        {
            throw new InputException(
                $"{table.Name}:{row.Line}: this makes over {Numbers.Count(Limits.SampleSize)} values, which is the maximum"
            );
        }

        usedRows++;
        total.See(value, row.Line, rowsAbove);
        if (row.Count < table.Layout.Shape.Width)
        {
            shortRows.Add(row.Line);
        }

        values.Add(options.LowerTail ? 0 - value : value, (int)count);
        if (columns.Status is not null)
        {
            bool isObserved = status.Read(row[columns.Status.Position], row.Line);
            observed.Add(isObserved, (int)count);
            loss.Keep(isObserved);
        }

        if (columns.Weight is not null)
        {
            weights.Add(weight, (int)count);
        }
    }

    private void CountLoss(RowCursor row)
    {
        if (columns.Status is not null)
        {
            ReadOnlySpan<char> cell = row[columns.Status.Position];
            loss.Lose(cells.IsMissing(row, columns.Status) ? null : status.IsObserved(cell));
        }
    }

    private void WarnOfLosses(int? secondTable, Action<string> warn)
    {
        if (skipped.For(cells.Empty) is { } empty)
        {
            warn($"{table.Name}: dropped {Numbers.Count(empty.Count, "row")} with {empty.Reason}, the first on line {empty.First}");
        }

        if (shortRows.Count > 0)
        {
            warn($"{table.Name}: {shortRows}; the last cells were taken to be empty, so check that none is missing or cut off before them");
        }

        if (secondTable is { } line)
        {
            warn($"{table.Name}:{line}: a second table starts here, and only the first was read; --skip {line - 1} reads the second");
        }

        if (loss.Warning() is { } warning)
        {
            warn($"{table.Name}: {warning}");
        }

        foreach (string code in cells.UnusedCodes)
        {
            warn($"{table.Name}: no row was dropped for the code {code} that --missing names");
        }
    }

    private void RefuseTooFew()
    {
        if (values.Count >= 2)
        {
            return;
        }

        bool mayBeFormulas = table.Layout.Separator is null && skipped.For(cells.Empty) is not null;
        throw new InputException(
            $"{table.Name}: only {Numbers.Count(values.Count, "row")} can be used, and an estimate needs at least 2; "
                + $"check the file and the columns{table.OtherSheets}"
                + (mayBeFormulas ? ". Formulas have no values until a spreadsheet program has saved them" : "")
        );
    }
}
