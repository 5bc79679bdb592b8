using System.Globalization;

namespace Tailsim.Cli.Estimating;

/// <summary>Reads --k, --m and --threshold: numbers and ranges, parted by commas.</summary>
internal static class GridFlag
{
    public static int[] Indices(string flag, string text, int least, int most, int rows)
    {
        List<int> grid = [];
        foreach (string item in text.Split(','))
        {
            if (Parse(item) is not { } range || !new[] { range.From, range.To, range.Step }.All(double.IsInteger))
            {
                throw new InputException($"{flag} must be whole numbers as in 10:200, 10:200:5 or 12,40,100, or auto; not '{text}'");
            }

            if (range.From < least || range.To > most)
            {
                throw new InputException(
                    $"{flag} {item} is outside the sample: with {Numbers.Count(rows, "row")}, it runs from {least} to {most}"
                );
            }

            grid.AddRange(Expand(flag, range, grid.Count).Select(index => (int)index));
        }

        return [.. grid.Distinct()];
    }

    public static double[] Thresholds(string flag, IEnumerable<string> items)
    {
        List<double> grid = [];
        foreach (string item in items)
        {
            Steps range = Parse(item) ?? throw new InputException($"{flag} must be numbers as in 2.5, 10,20,50 or 0:1:0.25; not '{item}'");
            grid.AddRange(Expand(flag, range, grid.Count));
        }

        return [.. grid.Distinct()];
    }

    private static Steps? Parse(string item)
    {
        double[] numbers = [.. item.Split(':').Select(part => Numbers.TryParse(part, out double value) ? value : double.NaN)];
        Steps? range = numbers switch
        {
            [var only] => new(only, only, 1),
            [var from, var to] => new(from, to, 1),
            [var from, var to, var step] => new(from, to, step),
            _ => null,
        };
        return range is { Step: > 0 } && range.From <= range.To ? range : null;
    }

    private static IEnumerable<double> Expand(string flag, Steps range, int before)
    {
        double count = Math.Floor((range.To - range.From) / range.Step + 1e-9) + 1;
        if (before + count > Limits.GridPoints)
        {
            string step = Numbers.Exact(range.Step * Math.Ceiling(count / 1000));
            throw new InputException(
                $"{flag} may have at most {Numbers.Count(Limits.GridPoints)} values; "
                    + $"add a step, as in {Numbers.Exact(range.From)}:{Numbers.Exact(range.To)}:{step}"
            );
        }

        // A value of 0.3 must not exceed the threshold 3 × 0.1.
        double Rounded(double value) =>
            Math.Abs(value) < 1e-9 * range.Step ? 0 : Numbers.FromExact(value.ToString("G14", CultureInfo.InvariantCulture));
        return Enumerable.Range(0, (int)count).Select(i => i == 0 ? range.From : Rounded(range.From + i * range.Step));
    }

    private sealed record Steps(double From, double To, double Step);
}
