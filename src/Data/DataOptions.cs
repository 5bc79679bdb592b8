namespace Tailsim.Data;

/// <summary>Which part of a user's file to read, and how to read an ambiguous one. Columns are given by name or by number.</summary>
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

    /// <summary>The column that says how many times each row occurs.</summary>
    public string? Count { get; init; }

    /// <summary>The column whose values divide the rows into blocks.</summary>
    public string? Block { get; init; }

    /// <summary>Codes for a missing value, in addition to the usual ones.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    public bool LowerTail { get; init; }

    public string? Sheet { get; init; }

    /// <summary>How many lines at the top are skipped.</summary>
    public int Skip { get; init; }

    /// <summary>How many rows the table has; null to find its end.</summary>
    public int? Rows { get; init; }

    /// <summary>Whether the table's first line is a header; null to detect it.</summary>
    public bool? HasHeader { get; init; }

    public char? Separator { get; init; }

    public char? Decimal { get; init; }

    public IEnumerable<string> Columns => new[] { Column, Status, Weight, Count, Block }.OfType<string>();
}
