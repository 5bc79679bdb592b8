using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Tables;

/// <summary>Text, or a number. A simulated number has a Monte Carlo error, which is NaN where it cannot be had.</summary>
internal sealed record TableEntry(string? Text, double Number = double.NaN, double? Error = null)
{
    public static TableEntry Empty { get; } = new(Text: null);

    /// <summary>What people see in place of the text, which is for CSV.</summary>
    public string? Label { get; init; }

    /// <summary>What a printed table has in place of the label or text, such as "Hill" for hill.</summary>
    public string? Name { get; init; }

    public static TableEntry Coordinate(SummaryTable summary, SummaryRow row, string key)
    {
        string text = row.Coordinate(key);
        if (key is not ("case" or "estimator") && Numbers.TryParse(text, out double number))
        {
            return new TableEntry(Text: null, number);
        }

        return text == "" ? Empty : new TableEntry(text) { Label = row.Label(key), Name = summary.Shown(row, key) };
    }

    public static TableEntry Of(SummaryTable summary, SummaryRow row, Formula formula)
    {
        bool hasError = summary.Measures.OnlyOneIn(formula) is not null;
        return new TableEntry(Text: null, summary.Value(row, formula), hasError ? summary.Error(row, formula) : null);
    }

    /// <summary>The error takes the two as independent.</summary>
    public TableEntry Over(TableEntry divisor)
    {
        double ratio = Number / divisor.Number;
        double? error = Error is { } own ? double.Hypot(own, ratio * (divisor.Error ?? 0)) / Math.Abs(divisor.Number) : null;
        return new TableEntry(Text: null, ratio, error);
    }
}
