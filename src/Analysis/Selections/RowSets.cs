using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Selections;

/// <summary>How a set of rows lies along the keys.</summary>
internal static class RowSets
{
    public static bool DifferIn(this IEnumerable<SummaryRow> rows, string key) =>
        rows.DistinctBy(row => row.Coordinate(key)).Skip(1).Any();

    public static int CountValues(this IEnumerable<SummaryRow> rows, string key) => rows.DistinctBy(row => row.Coordinate(key)).Count();

    /// <summary>The rows that agree in all the keys, in the order in which they first occur.</summary>
    public static SummaryRow[][] SplitBy(this IEnumerable<SummaryRow> rows, IReadOnlyList<string> keys) =>
        [.. rows.GroupBy(row => row.Coordinates(keys)).Select(group => group.ToArray())];

    /// <summary>The rows of each estimator in each setting.</summary>
    public static SummaryRow[][] SplitByEstimator(this IEnumerable<SummaryRow> rows) =>
        [.. rows.GroupBy(row => row.Estimator).Select(group => group.ToArray())];

    /// <summary>In the order of the keys, the last changing fastest.</summary>
    public static IEnumerable<SummaryRow> NestBy(this IEnumerable<SummaryRow> rows, IEnumerable<string> keys)
    {
        if (keys.FirstOrDefault() is not { } key)
        {
            return rows;
        }

        return rows.GroupBy(row => row.Coordinate(key)).SelectMany(group => group.NestBy(keys.Skip(1)));
    }

    /// <summary>The keys that tell one setting from another.</summary>
    public static IReadOnlyList<string> SettingKeys(this SummaryTable summary) => ["case", .. summary.VariedKeys];
}
