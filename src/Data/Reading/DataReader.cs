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
    private readonly DroppedRows dropped;
    private readonly BlockReader? blocks;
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
        dropped = new DroppedRows(table, skipped);
        blocks = columns.Block is null ? null : new BlockReader(table.Name, columns.Block);
    }

    public static DataFile Read(DataSource source, DataOptions options, Action<string> warn) =>
        new DataReader(DataTable.Find(source, options), options).Read(warn);

    private DataFile Read(Action<string> warn)
    {
        table.RecordLinesAbove(skipped, options);
        using var body = new TableBody(table, columns, options, skipped);
        while (body.MoveNext())
        {
            if (body.Count > 1)
            {
                dropped.AddEmptyLinesAbove(body.Row, values.Count);
            }

            ReadRow(body);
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
            Rows = body.Count + dropped.EmptyLines,
            Gaps = dropped.Gaps,
            Blocks = blocks?.ToColumn(),
            UsedRows = usedRows,
            IsLowerTail = options.LowerTail,
        };
    }

    private void ReadRow(TableBody body)
    {
        RowCursor row = body.Row;
        if (cells.ReasonToDrop(row) is { } reason)
        {
            Drop(row, reason);
            return;
        }

        double value = cells.Number(row, columns.Values);
        total.See(value, row.Line, body.Count - 1);
        if (!HasValidCodes(row))
        {
            RefuseTotal(body);
        }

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
        if (row.Count < table.Layout.Shape.Width)
        {
            shortRows.Add(row.Line);
        }

        values.Add(options.LowerTail ? 0 - value : value, (int)count);
        blocks?.AddValues(row, (int)count);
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

    /// <summary>False if the status, the inclusion probability or the count is one that no observation can have.</summary>
    private bool HasValidCodes(RowCursor row) =>
        (columns.Status is null || status.CouldBeValid(row[columns.Status.Position]))
        && (!options.WeightIsInclusion || cells.NumberOrNull(row, columns.Weight!) <= 1)
        && (columns.Count is null || cells.NumberOrNull(row, columns.Count) % 1 == 0);

    /// <summary>A total row also sums the other columns. It must be refused as a total, and not for the codes that this gives it.</summary>
    private void RefuseTotal(TableBody body)
    {
        if (body.AsSummary is { } refusal)
        {
            throw refusal;
        }

        if (total.IsLast)
        {
            throw new InputException(
                $"{table.Name}:{body.Row.Line}: this row looks like a total, since its value is the sum of those above it; "
                    + $"remove it, or read the rows above it with --rows {body.Count - 1}"
            );
        }
    }

    private void Drop(RowCursor row, string reason)
    {
        if (!dropped.Add(row, reason, values.Count))
        {
            return;
        }

        total.SeeDropped(cells.NumberOrNull(row, columns.Values) ?? 0);
        if (blocks is not null && !cells.IsMissing(row, columns.Block!))
        {
            blocks.AddMissing(row);
        }

        if (columns.Status is not null)
        {
            ReadOnlySpan<char> cell = row[columns.Status.Position];
            loss.Lose(cells.IsMissing(row, columns.Status) ? null : status.IsObserved(cell));
        }
    }

    private void WarnOfLosses(int? secondTable, Action<string> warn)
    {
        foreach (string warning in dropped.Warnings(values.Count).Append(loss.Warning()).Append(blocks?.Warning()).OfType<string>())
        {
            warn($"{table.Name}: {warning}");
        }

        if (shortRows.Count > 0)
        {
            warn($"{table.Name}: {shortRows}; the last cells were taken to be empty, so check that none is missing or cut off before them");
        }

        if (secondTable is { } line)
        {
            warn($"{table.Name}:{line}: a second table starts here, and only the first was read; --skip {line - 1} reads the second");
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

        bool mayBeFormulas = table.Layout.Separator is null && skipped.For(DroppedRows.Empty) is not null;
        throw new InputException(
            $"{table.Name}: only {Numbers.Count(values.Count, "row")} can be used, and an estimate needs at least 2; "
                + $"check the file and the columns{table.OtherSheets}"
                + (mayBeFormulas ? ". Formulas have no values until a spreadsheet program has saved them" : "")
        );
    }
}
