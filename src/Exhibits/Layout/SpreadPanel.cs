using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Layout;

/// <summary>One row's spread, with what a figure says of it.</summary>
internal sealed record ShownSpread(SummaryRow Row, Spread Spread)
{
    /// <summary>Its entry in the legend; empty if the axis or the heading names it.</summary>
    public required string Label { get; init; }

    public required LineStyle Style { get; init; }

    /// <summary>Such as "k = 50"; empty if it has none, or if that is said elsewhere.</summary>
    public required string Index { get; init; }

    /// <summary>The values of the panel's references at this row.</summary>
    public required double[] References { get; init; }
}

/// <summary>What one panel of a box plot, histogram or QQ plot is to show.</summary>
internal sealed record SpreadPanel(string Heading, YRequest Y, IReadOnlyList<ShownSpread> Shown)
{
    private const int MaxNotes = 4;

    private static readonly LineStyle TruthStyle = new(Color: "black", Dash: "dashed", Width: 0.7);
    private static readonly ReferenceRequest Truth = new(Formula.Of("truth"), "truth", TruthStyle);

    public IReadOnlyList<ReferenceRequest> References => [Truth, .. Y.References];

    /// <summary>The title of the axis along which the values lie.</summary>
    public string Quantity => Titles.OfValues(Y.Measure.Text, Shown[0].Row.Estimator.Target);

    public SpreadPanel WithSharedIndexInHeading() =>
        Shown.DistinctBy(one => one.Index).Count() > 1
            ? this
            : this with { Heading = Titles.Join(Heading, Shown[0].Index), Shown = [.. Shown.Select(one => one with { Index = "" })] };

    /// <summary>A line across the panel for each value that a reference has.</summary>
    public IEnumerable<Series> ReferenceLines(SeriesShape shape) =>
        Enumerable.Range(0, References.Count).SelectMany(reference => ReferenceLines(reference, shape));

    public IEnumerable<Series> ReferenceLines(int reference, SeriesShape shape)
    {
        double ValueAt(ShownSpread one) => one.References[reference];
        IGrouping<double, ShownSpread>[] values = [.. Shown.Where(one => double.IsFinite(ValueAt(one))).GroupBy(ValueAt)];
        foreach (IGrouping<double, ShownSpread> sharers in values)
        {
            LineStyle style = References[reference].Style;
            if (values.Length > 1 && sharers.ToArray() is [var owner])
            {
                style = style with { Color = owner.Style.Color, ColorSlot = owner.Style.ColorSlot };
            }

            yield return new Series(References[reference].Label, [sharers.Key], [sharers.Key], style) { Shape = shape, IsReference = true };
        }
    }

    /// <summary>What there is to say of each entry of the legend, in a few lines.</summary>
    public string[] Notes(Func<ShownSpread, string> remark)
    {
        IGrouping<string, ShownSpread>[] entries = [.. Shown.GroupBy(one => one.Label)];
        string NoteOf(IGrouping<string, ShownSpread> entry)
        {
            string remarks = string.Join("; ", entry.Select(remark).Where(text => text != ""));
            return remarks == "" || entries.Length == 1 ? remarks : $"{entry.Key}: {remarks}";
        }

        string[] notes = [.. entries.Select(NoteOf).Where(note => note != "")];
        int inOneLine = Math.Max(1, (notes.Length + MaxNotes - 1) / MaxNotes);
        return [.. notes.Chunk(inOneLine).Select(line => string.Join(".  ", line))];
    }
}
