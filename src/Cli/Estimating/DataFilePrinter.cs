using Tailsim.Data.Reading;

namespace Tailsim.Cli.Estimating;

/// <summary>Says what was read, so that a wrong column or a lost row shows before any estimate is believed.</summary>
internal static class DataFilePrinter
{
    private const int Digits = 7;

    public static string Describe(DataFile data)
    {
        IEnumerable<string> lines =
        [
            Counts(data),
            $"File: {data.Name}; {string.Join(", ", data.Decisions)}",
            $"Values: {data.Columns.Values.Title}, n = {Numbers.Count(data.Values.Length)}, {Range(data)}",
            .. OtherColumns(data.Columns),
            .. data.SkippedLines.Reasons.Select(skipped => $"Skipped {skipped}"),
        ];
        return string.Join('\n', lines);
    }

    private static string Counts(DataFile data)
    {
        string counts = $"{Numbers.Count(data.Rows, "row")} read";
        counts += data.UsedRows < data.Rows ? $", {Numbers.Count(data.UsedRows)} used" : "";
        if (data.Observed is not null)
        {
            int censored = data.Observed.AsSpan().Count(false);
            counts += $"; {Numbers.Count(censored)} censored ({Numbers.Fixed(100.0 * censored / data.Values.Length, 1)}%)";
        }

        return data.Weights is null ? counts : $"{counts}; the weights add up to {Numbers.Short(data.Weights.Sum())}";
    }

    private static string Range(DataFile data)
    {
        static string Between(double low, double high) => $"from {Numbers.Short(low, Digits)} to {Numbers.Short(high, Digits)}";
        double smallest = data.Values.Min();
        double largest = data.Values.Max();
        return data.IsLowerTail
            ? $"{Between(-largest, -smallest)}\n"
                + $"Lower tail: with their signs changed they run {Between(smallest, largest)}, and all below is on that scale"
            : Between(smallest, largest);
    }

    private static IEnumerable<string> OtherColumns(UsedColumns columns) =>
        new[]
        {
            (Role: "Status", Column: columns.Status),
            (Role: "Weights", Column: columns.Weight),
            (Role: "Counts", Column: columns.Count),
            (Role: "Blocks", Column: columns.Block),
        }
            .Where(used => used.Column is not null)
            .Select(used => $"{used.Role}: {used.Column!.Title}");
}
