using Tailsim.Estimators;

namespace Tailsim.Analysis.Measures;

/// <summary>Warnings about the replicates that one estimator's rows leave out.</summary>
internal sealed class SummaryWarnings(IReadOnlyList<MeasuredRow> rows, MeasureSet measures)
{
    private readonly string subject = $"{rows[0].Row.Setting}: {rows[0].Row.Estimator.Label}";
    private readonly int replicates = rows[0].Row.Setting.Replicates;

    public IEnumerable<string> All()
    {
        IEnumerable<string?> undefined = Enum.GetValues<Cause>().Select(OfUndefined);
        IEnumerable<int> positions = Enumerable.Range(0, measures.Calculated.Count);
        IEnumerable<string?> ofMeasures = positions.SelectMany(i => new[] { OfLeftOut(i), OfUnknownError(i) });
        return undefined.Append(OfFewIntervals()).Concat(ofMeasures).OfType<string>();
    }

    private static string Where(MeasuredRow[] hit)
    {
        SummaryRow first = hit[0].Row;
        string key = first.IndexKey;
        if (first.IsAuto)
        {
            return "";
        }

        return hit.Length == 1
            ? $" at {key} = {first.Coordinate(key)}"
            : $" at {hit.Length} values of {key} from {first.Coordinate(key)} to {hit[^1].Row.Coordinate(key)}";
    }

    private string? OfUndefined(Cause cause)
    {
        string? extent = Extent(row => row.UndefinedByCause[(int)cause]);
        return extent is null ? null : $"{subject} is undefined ({cause.Describe()}){extent}";
    }

    private string? OfFewIntervals()
    {
        MeasuredRow[] hit = [.. rows.Where(row => row.Intervals > 0 && 2 * row.Intervals < row.Defined)];
        if (hit.Length == 0)
        {
            return null;
        }

        string fewest = Numbers.Count(hit.Min(row => row.Intervals), "replicate");
        return $"{subject} has no interval for most of its estimates{Where(hit)}, so its coverage there rests on as few as {fewest}";
    }

    /// <summary>A row where the measure has no value at all gets no warning: its cell is empty.</summary>
    private string? OfLeftOut(int measure)
    {
        string? extent = Extent(row => row.Calculated[measure].Count == 0 ? 0 : row.Defined - row.Calculated[measure].Count);
        string name = measures.Calculated[measure].Name;
        return extent is null ? null : $"{subject} has an estimate but no value for {name}{extent}, which {name} leaves out";
    }

    private string? OfUnknownError(int measure)
    {
        MeasuredRow[] hit = [.. rows.Where(row => row.Calculated[measure] is { Error: double.NaN } one && double.IsFinite(one.Value))];
        string name = measures.Calculated[measure].Name;
        return hit.Length == 0 ? null : $"{subject} has too few replicates for a Monte Carlo error of {name}{Where(hit)}";
    }

    /// <summary>" at k = 10, in 3 of 100 replicates"; null if the count is 0 in every row.</summary>
    private string? Extent(Func<MeasuredRow, int> count)
    {
        MeasuredRow[] hit = [.. rows.Where(row => count(row) > 0)];
        if (hit.Length == 0)
        {
            return null;
        }

        string maximum = Numbers.Count(hit.Max(count));
        return $"{Where(hit)}, in {(hit.Length > 1 ? "up to " : "")}{maximum} of {Numbers.Count(replicates, "replicate")}";
    }
}
