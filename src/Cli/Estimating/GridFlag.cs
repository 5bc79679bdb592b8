namespace Tailsim.Cli.Estimating;

/// <summary>Reads --k and --m: numbers and ranges, parted by commas.</summary>
internal static class GridFlag
{
    /// <summary>Null for auto.</summary>
    public static int[]? Parse(string flag, string? text, int least, int most, int rows)
    {
        if (text is null or "auto")
        {
            return null;
        }

        List<int> grid = [];
        foreach (string item in text.Split(','))
        {
            double[] numbers =
            [
                .. item.Split(':').Select(part => Numbers.TryParse(part, out double value) && double.IsInteger(value) ? value : double.NaN),
            ];
            (double from, double to, double step) = (
                numbers[0],
                numbers[Math.Min(1, numbers.Length - 1)],
                numbers.Length == 3 ? numbers[2] : 1
            );
            if (numbers.Length > 3 || !(from <= to && step >= 1))
            {
                throw new InputException($"{flag} must be whole numbers as in 10:200, 10:200:5 or 12,40,100, or auto; not '{text}'");
            }

            if (from < least || to > most)
            {
                throw new InputException(
                    $"{flag} {item} is outside the sample: with {Numbers.Count(rows, "row")}, it runs from {least} to {most}"
                );
            }

            int count = (int)((to - from) / step) + 1;
            grid.AddRange(
                grid.Count + count <= Limits.GridPoints
                    ? Enumerable.Range(0, count).Select(i => (int)(from + i * step))
                    : throw new InputException(
                        $"{flag} may have at most {Numbers.Count(Limits.GridPoints)} values; add a step, as in {from}:{to}:{count / 1000 + 1}"
                    )
            );
        }

        return [.. grid.Distinct()];
    }
}
