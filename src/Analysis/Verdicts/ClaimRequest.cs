using Tailsim.Analysis.Selections;

namespace Tailsim.Analysis.Verdicts;

/// <summary>Which rows a claim compares its own with.</summary>
internal abstract record Counterparts(Place Place);

/// <summary>Each row itself, as against a number or a formula.</summary>
internal sealed record SameRows(Place Place) : Counterparts(Place);

/// <summary>The selected rows that differ from it only in the selection's keys.</summary>
internal sealed record OtherRows(Place Place, RowSelection Selection) : Counterparts(Place);

/// <summary>The claim is about the selected rows, each against all that differ from it only in the selection's keys.</summary>
internal sealed record AllButSelected(Place Place, RowSelection Selection) : Counterparts(Place);

/// <summary>The row at the key's next value.</summary>
internal sealed record NextRows(Place Place, string Key) : Counterparts(Place);

/// <summary>A claim as the scenario states it, before its rows are paired.</summary>
internal sealed record ClaimRequest
{
    /// <summary>The claim without its comparisons. Null if it has a mistake; its selections are still checked.</summary>
    public required Claim? Statement { get; init; }

    public required RowSelection Where { get; init; }

    public required RowSelection Of { get; init; }

    public required Counterparts? Against { get; init; }

    /// <summary>Compares the means over each grid, and not row with row.</summary>
    public required bool OnAverage { get; init; }

    /// <summary>The only pairs of estimators that are compared, by their labels; null for all pairs.</summary>
    public IReadOnlyList<(string Subject, string Counterpart)>? Partners { get; init; }

    public IReadOnlyList<ClaimRequest> Also { get; init; } = [];
}
