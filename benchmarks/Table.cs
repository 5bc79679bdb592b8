namespace Tailsim.Benchmarks;

/// <summary>Prints Markdown, a row at a time.</summary>
internal static class Table
{
    public static void Heading(params IReadOnlyList<string> columns)
    {
        Row(columns);
        Row([":--", .. columns.Skip(1).Select(_ => "--:")]);
    }

    public static void Row(params IReadOnlyList<string> entries) => Console.WriteLine($"| {string.Join(" | ", entries)} |");

    public static double Median(IEnumerable<double> values) => Numerics.Selection.Quantile([.. values.Order()], 0.5);

    /// <summary>The median, in a unit that suits it.</summary>
    public static string Time(params double[] seconds) =>
        Median(seconds) switch
        {
            < 1e-3 and var brief => $"{Numbers.Short(brief * 1e6, 3)} µs",
            < 1 and var middling => $"{Numbers.Short(middling * 1e3, 3)} ms",
            var lengthy => $"{Numbers.Short(lengthy, 3)} s",
        };

    /// <summary>"4.1 (3.9 to 4.4)": the median and the range of the ratios within rounds.</summary>
    public static string Ratio(double[] numerators, double[] denominators)
    {
        double[] ratios = [.. numerators.Zip(denominators, (a, b) => a / b)];
        string range = ratios.Length > 1 ? $" ({Numbers.Short(ratios.Min(), 3)} to {Numbers.Short(ratios.Max(), 3)})" : "";
        return Numbers.Short(Median(ratios), 3) + range;
    }
}
