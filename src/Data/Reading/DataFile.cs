namespace Tailsim.Data.Reading;

/// <summary>Which columns of a user's file to read, by name or position, and what settles an ambiguous one.</summary>
internal sealed record DataOptions
{
    public string? Column { get; init; }

    public string? Status { get; init; }

    /// <summary>The status column marks the censored values, not the observed ones.</summary>
    public bool StatusMeansCensored { get; init; }

    public string? Event { get; init; }

    public string? Weight { get; init; }

    /// <summary>The weight column holds inclusion probabilities.</summary>
    public bool WeightIsInclusion { get; init; }

    public char? Separator { get; init; }

    public char? Decimal { get; init; }
}

/// <summary>The text of one used cell, with the line of the file that it stands on.</summary>
internal readonly record struct DataCell(int Line, string Text);

/// <summary>A user's data, read and checked.</summary>
internal sealed record DataFile(double[] Values, bool[]? Observed, double[]? Weights, int Dropped)
{
    public static DataFile Read(string text, string name, DataOptions options, Action<string> warn)
    {
        var layout = DataLayout.Detect(text, name, options);
        string?[] wanted = [options.Column ?? "", options.Status, options.Weight];
        int[] positions = [.. wanted.Select((column, i) => column is null ? -1 : layout.Position(column, isValues: i == 0, warn))];
        if (positions.Where(position => position >= 0).GroupBy(position => position).Any(same => same.Count() > 1))
        {
            throw new InputException(
                $"{name}: one column is named for two purposes; give the values, the status and the weights a column each"
            );
        }

        List<DataCell>[] cells =
        [
            [],
            [],
            [],
        ];
        int dropped = 0;
        int firstDropped = 0;
        layout.ReadRows(positions, (line, fields) =>
        {
            if (Array.Exists(fields, IsMissing))
            {
                firstDropped = dropped++ == 0 ? line : firstDropped;
                return;
            }

            for (int i = 0; i < fields.Length; i++)
            {
                if (fields[i] is { } field)
                {
                    cells[i].Add(new DataCell(line, field));
                }
            }
        });
        if (dropped > 0)
        {
            warn(
                $"{name}: dropped {Numbers.Count(dropped, "row")} with an empty cell or NA in a used column, the first on line {firstDropped}"
            );
        }

        var numbers = NumberFormat.Detect(name, cells[0].Concat(cells[2]), layout.Separator, options.Decimal);
        var data = new DataFile(
            [.. cells[0].Select(numbers.Parse)],
            options.Status is null ? null : StatusCodes.Read(name, cells[1], options),
            options.Weight is null
                ? null
                : [.. cells[2].Select(cell => Weight(name, cell, numbers.Parse(cell), options.WeightIsInclusion))],
            dropped
        );
        return data.Values.Length >= 2
            ? data
            : throw new InputException(
                $"{name}: only {Numbers.Count(data.Values.Length, "row")} can be used, and an estimate needs at least 2; check the file and the columns"
            );
    }

    private static bool IsMissing(string? field) => field is { Length: <= 4 } && field.ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A";

    private static double Weight(string name, DataCell cell, double value, bool isInclusion) =>
        isInclusion
            ? value is > 0 and <= 1
                ? 1 / value
                : throw new InputException(
                    $"{name}:{cell.Line}: the inclusion probability {cell.Text} is outside (0, 1]; correct it, or use --weight if the column holds weights"
                )
            : value > 0
                ? value
                : throw new InputException($"{name}:{cell.Line}: the weight {cell.Text} is not above 0; correct it, or remove the row");
}
