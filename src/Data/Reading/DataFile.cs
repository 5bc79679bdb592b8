namespace Tailsim.Data.Reading;

/// <summary>A user's data, read and checked, in the file's order until it is ranked. Columns that were not asked for are null.</summary>
internal sealed record DataFile(double[] Values, bool[]? Observed, double[]? Weights, Account Account);

/// <summary>What was read, and what was not.</summary>
internal sealed record Account
{
    public required string Name { get; init; }

    public required UsedColumns Columns { get; init; }

    /// <summary>What was decided about the layout, in a few words each.</summary>
    public required IReadOnlyList<string> Decisions { get; init; }

    public required PassedOver PassedOver { get; init; }

    /// <summary>The rows of the table, used or not.</summary>
    public required int Rows { get; init; }

    public required int UsedRows { get; init; }

    /// <summary>The values are the file's with their signs changed.</summary>
    public required bool IsLowerTail { get; init; }
}
