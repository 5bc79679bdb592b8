using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Formulas;
using Tailsim.Numerics;

namespace Tailsim.Exhibits.Layout;

/// <summary>One measure of some lines, with its band and its reference lines.</summary>
internal sealed class MeasurePanel(SummaryTable summary, YRequest y, XAxis x, IReadOnlyList<Line> lines)
{
    private readonly string measure = y.Measure.Text;
    private readonly Measure? standard = StandardMeasures.InSummary.FirstOrDefault(one => one.Name == y.Measure.Text);

    public Panel Lay(string heading)
    {
        AxisScale scale = standard is { IsLoss: true } ? AxisScale.LogIfWide : AxisScale.Linear;
        Axis axis = y.Axis.ApplyTo(new Axis(Titles.OfMeasure(measure), scale) { Measure = measure });
        IEnumerable<Series> references = ImpliedReferences().Concat(y.References).SelectMany(ReferenceLines);
        return new Panel(heading, x.Axis, axis, [.. lines.Select(SeriesOf), .. references]);
    }

    private static ReferenceRequest Implied(string formula, string label) => new(Formula.Of(formula), label, ReferenceRequest.Plain);

    private static ReferenceRequest Nominal(double level) => Implied(Numbers.Exact(level), $"nominal {Numbers.Short(100 * level, 8)}%");

    private IEnumerable<ReferenceRequest> ImpliedReferences() =>
        (measure is "q025" or "q975" or SummaryTable.FirstEstimate ? Ideal.Truth : standard?.Ideal) switch
        {
            Ideal.Truth => [Implied("truth", "truth")],
            Ideal.Zero => [Implied("0", "")],
            Ideal.Level => lines.SelectMany(line => line.Rows).Select(row => row.Estimator.Level).Distinct().Select(Nominal),
            _ => [],
        };

    private double[] Positions(Line line) => [.. line.Rows.Select(x.Position)];

    private double[] Values(Line line, Formula formula) => [.. line.Rows.Select(row => summary.Value(row, formula))];

    private Series SeriesOf(Line line) =>
        new(line.Label, Positions(line), Values(line, y.Measure), line.Style)
        {
            Shape = x.IsIndex && line.Rows[0].IsAuto ? SeriesShape.Horizontal : SeriesShape.Curve,
            Published = y.Points is { } points ? [.. line.Rows.Select(row => summary.Value(row, points.Name))] : [],
            Band = y.Band switch
            {
                BandKind.Quantiles => (Quantiles(line, "q025"), Quantiles(line, "q975"), "central 95% of estimates"),
                BandKind.MonteCarloError => (Reach(line, sign: -1), Reach(line, sign: 1), "± 1.96 Monte Carlo errors"),
                _ => null,
            },
        };

    private double[] Quantiles(Line line, string quantile) =>
        Values(line, Formula.Of(standard?.Ideal == Ideal.Zero ? $"{quantile} - truth" : quantile));

    private double[] Reach(Line line, int sign) =>
        [.. line.Rows.Select(row => summary.Value(row, y.Measure) + sign * Elementary.Z95 * summary.Error(row, y.Measure))];

    /// <summary>Lines that share a reference draw it once. Where they differ, each has its line's colour.</summary>
    private IEnumerable<Series> ReferenceLines(ReferenceRequest reference)
    {
        string Identity(Line line) => string.Join(' ', Values(line, reference.Formula).Distinct().Select(Numbers.Exact));
        bool HasIt(Line line) => Values(line, reference.Formula).Any(double.IsFinite);
        IGrouping<string, Line>[] sharing = [.. lines.Where(HasIt).GroupBy(Identity)];
        foreach (IGrouping<string, Line> sharers in sharing)
        {
            Line owner = sharers.First();
            LineStyle style = reference.Style;
            bool haveOneColor = sharers.All(line => line.Style.Color == owner.Style.Color && line.Style.ColorSlot == owner.Style.ColorSlot);
            if (sharing.Length > 1 && haveOneColor)
            {
                style = style with { Color = owner.Style.Color, ColorSlot = owner.Style.ColorSlot };
            }

            double[] values = Values(owner, reference.Formula);
            if (reference.IsVertical)
            {
                yield return new Series(reference.Label, [values[0]], [], style) { Shape = SeriesShape.Vertical, IsReference = true };
                continue;
            }

            bool spansPanel = sharing.Length == 1 || (style.Dash != "none" && x.Axis.Categories.Count == 0);
            SeriesShape shape = spansPanel && values.Distinct().Count() == 1 ? SeriesShape.Horizontal : SeriesShape.Curve;
            yield return new Series(reference.Label, Positions(owner), values, style) { Shape = shape, IsReference = true };
        }
    }
}
