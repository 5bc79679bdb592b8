using Tailsim.Analysis.Measures;
using Tailsim.Formulas;

namespace Tailsim.Analysis.Selections;

/// <summary>What a selection asks of one key of a row.</summary>
internal abstract record RowCondition(string Key)
{
    /// <summary>The keys of the grids.</summary>
    public static IReadOnlyList<string> IndexKeys { get; } = ["k", "m", SummaryRow.ThresholdKey];

    public Place Place { get; init; }

    /// <summary>The condition as the user wrote it.</summary>
    public string Text { get; init; } = "";

    public abstract bool Matches(SummaryTable summary, SummaryRow row);

    protected static bool Same(double a, double b) => a == b || Math.Abs(a - b) <= 1e-9 * Math.Max(Math.Abs(a), Math.Abs(b));

    /// <summary>A formula for k or m is rounded down, as in a grid.</summary>
    protected double Evaluate(SummaryTable summary, SummaryRow row, Formula formula)
    {
        double value = summary.Value(row, formula);
        return Key is "k" or "m" ? Math.Floor(value + 1e-9) : value;
    }
}

internal sealed record HasName(string Key, string Name) : RowCondition(Key)
{
    public override bool Matches(SummaryTable summary, SummaryRow row) => row.Coordinate(Key) == Name;
}

internal sealed record HasValue(string Key, Formula Value) : RowCondition(Key)
{
    public override bool Matches(SummaryTable summary, SummaryRow row) => Same(summary.Value(row, Key), Evaluate(summary, row, Value));
}

/// <summary>Both ends count, and either may be open.</summary>
internal sealed record InRange(string Key, Formula? From, Formula? To) : RowCondition(Key)
{
    public override bool Matches(SummaryTable summary, SummaryRow row)
    {
        double value = summary.Value(row, Key);
        double from = From is null ? double.MinValue : Evaluate(summary, row, From);
        double to = To is null ? double.MaxValue : Evaluate(summary, row, To);
        return (value >= from || Same(value, from)) && (value <= to || Same(value, to));
    }
}

/// <summary>Each estimator's row with the smallest value of a measure: the given one, or else the scenario's <c>best</c>.</summary>
internal sealed record IsBest(string Key, string? Measure = null) : RowCondition(Key)
{
    public override bool Matches(SummaryTable summary, SummaryRow row) =>
        (Measure is null ? summary.Best : summary.BestBy(Measure)).Contains(row);
}

/// <summary>The rows whose index is chosen on each replicate.</summary>
internal sealed record IsAuto(string Key) : RowCondition(Key)
{
    public override bool Matches(SummaryTable summary, SummaryRow row) => row.IsAuto;
}
