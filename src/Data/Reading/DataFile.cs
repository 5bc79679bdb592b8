namespace Tailsim.Data.Reading;

/// <summary>
/// A user's data, read and checked, with a record of what was read and what was skipped. The values are in the file's order until
/// they are ranked. Columns that were not asked for are null.
/// </summary>
internal sealed record DataFile(double[] Values, bool[]? Observed, double[]? Weights)
{
    public required string Name { get; init; }

    public required UsedColumns Columns { get; init; }

    /// <summary>What the reader decided about the layout, such as "header on line 3".</summary>
    public required IReadOnlyList<string> Decisions { get; init; }

    public required SkippedLines SkippedLines { get; init; }

    /// <summary>The number of rows in the table, used or not.</summary>
    public required int Rows { get; init; }

    public required int UsedRows { get; init; }

    /// <summary>Where rows were dropped as missing, in the file's order.</summary>
    public required IReadOnlyList<Gap> Gaps { get; init; }

    /// <summary>The blocks of --block; null without it.</summary>
    public required BlockColumn? Blocks { get; init; }

    /// <summary>True if the sign of every value was changed, to study the lower tail.</summary>
    public required bool IsLowerTail { get; init; }
}
