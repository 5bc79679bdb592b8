using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Charts;
using Tailsim.Formulas;
using Tailsim.Numerics;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>What a panel shows of each line: a measure, its band, and the references to hold it against.</summary>
internal sealed class YAxis(SummaryTable summary, Formula measure, Axis axis, string? band, IReadOnlyList<YAxis.Reference> references)
{
    private static readonly LineStyle Plain = new(Color: "grey", Dash: "solid", Width: 0.7);

    public Axis Axis => axis;

    public static YAxis? Read(Mapping part, Node entry, KnownNames known)
    {
        Mapping keys = entry is Mapping ? part.With(entry.AsSection(ExhibitGrammar.Axis)!) : part.With(new Scalar(entry.Place, "measure"), entry);
        Reference?[] references = [.. keys["reference"].AsList().Select(node => ReadReference(node, known))];
        string? band = ExhibitGrammar.Part.Choice(keys, "band");
        Formula? measure = keys["measure"] is { } node ? FormulaReader.Read(node, "y", known.Values) : null;
        Axis axis = XAxis.ReadAxis(
            keys,
            "y",
            new Axis(Label(measure?.Text ?? ""), measure?.Text is "mse" or "variance" or "rmse" ? AxisScale.LogIfWide : AxisScale.Linear)
        );
        if (measure is null || references.Contains(null))
        {
            return null;
        }

        if (band == "quantiles" && measure.Text is not ("mean" or "median" or "bias" or "median_bias"))
        {
            keys["band"]!.Fail(
                $"a band of quantiles goes with mean, median, bias or median_bias, not {measure.Text}; move it to that entry of y, as in {{measure: mean, band: quantiles}}"
            );
        }
        else if (band == "mcse" && measure.Names.Intersect(StandardMeasures.WithError).Count() != 1)
        {
            keys["band"]!.Fail(
                $"a Monte Carlo band needs a formula in exactly one of {string.Join(", ", StandardMeasures.WithError)}; change y, or remove the band"
            );
        }

        Reference[] implied = measure.Text switch
        {
            "mean" or "median" or "q025" or "q975" or SummaryTable.FirstEstimate => [new(Formula.Of("truth"), false, "truth", Plain)],
            "bias" or "median_bias" => [new(Formula.Of("0"), false, "", Plain)],
            "coverage" => [new(Formula.Of("0.95"), false, "nominal 95%", Plain)],
            _ => [],
        };
        return new YAxis(known.Summary, measure, axis, band, [.. implied, .. references.OfType<Reference>()]);
    }

    public IEnumerable<Series> Series(IReadOnlyList<(SummaryRow[] Rows, string Label, LineStyle Style)> lines, XAxis x) =>
        lines
            .Select(line => new Series(line.Label, [.. line.Rows.Select(x.Of)], Values(line.Rows, measure), line.Style)
            {
                Shape = x.IsIndex && line.Rows[0].IsAuto ? SeriesShape.Horizontal : SeriesShape.Curve,
                Band = Band(line.Rows),
            })
            .Concat(references.SelectMany(reference => ReferenceLines(reference, lines, x)));

    private static string Label(string measure) =>
        measure switch
        {
            "mse" or "rmse" => measure.ToUpperInvariant(),
            "mean" => "Mean estimate",
            "median" => "Median estimate",
            SummaryTable.FirstEstimate => "Estimate",
            "q025" => "2.5% quantile",
            "q975" => "97.5% quantile",
            "bias" => "Bias",
            "median_bias" => "Median bias",
            "variance" => "Variance",
            "coverage" => "Coverage",
            _ => measure,
        };

    private static Reference? ReadReference(Node node, KnownNames known)
    {
        Mapping keys =
            node is Mapping ? node.AsSection(ExhibitGrammar.Reference)! : new Mapping(node.Place, [(new Scalar(node.Place, "y"), node)]);
        LineStyle style = (Plain with { Dash = keys["x"] is null ? "long-dash" : "dashed", Width = 0.8 }).With(keys);
        string? label = keys["label"]?.AsLabel("label");
        return keys["x"] is null == keys["y"] is null ? keys.Fail<Reference>("a reference line needs x or y, and not both")
            : FormulaReader.Read((keys["x"] ?? keys["y"])!, "a reference line", known.Values) is { } formula
                ? new Reference(formula, keys["x"] is not null, label ?? formula.Text, style)
            : null;
    }

    private double[] Values(SummaryRow[] cells, Formula formula) => [.. cells.Select(cell => summary.Value(cell, formula))];

    private (double[] Low, double[] High, string Meaning)? Band(SummaryRow[] cells)
    {
        double[] Edge(string quantile) =>
            Values(cells, Formula.Of(measure.Text.EndsWith("bias", StringComparison.Ordinal) ? $"{quantile} - truth" : quantile));
        double[] Reach(int sign) =>
            [.. cells.Select(cell => summary.Value(cell, measure) + sign * Elementary.Z95 * summary.Error(cell, measure))];
        return band switch
        {
            "quantiles" => (Edge("q025"), Edge("q975"), "central 95% of estimates"),
            "mcse" => (Reach(-1), Reach(1), "± 1.96 Monte Carlo errors"),
            _ => null,
        };
    }

    /// <summary>Lines that share a reference draw it once. Where they differ, each has its line's colour.</summary>
    private IEnumerable<Series> ReferenceLines(
        Reference reference,
        IReadOnlyList<(SummaryRow[] Rows, string Label, LineStyle Style)> lines,
        XAxis x
    )
    {
        var distinct = lines
            .Select(line => (line.Style, Xs: line.Rows.Select(x.Of).ToArray(), Ys: Values(line.Rows, reference.Formula)))
            .Where(line => line.Ys.Any(double.IsFinite))
            .GroupBy(line => string.Join(' ', line.Ys.Distinct().Select(Numbers.Exact)))
            .ToArray();
        foreach (var group in distinct)
        {
            (LineStyle owner, double[] xs, double[] ys) = group.First();
            bool hasOwnColor =
                distinct.Length > 1 && group.All(line => (line.Style.Color, line.Style.ColorSlot) == (owner.Color, owner.ColorSlot));
            LineStyle style = hasOwnColor ? reference.Style with { Color = owner.Color, ColorSlot = owner.ColorSlot } : reference.Style;
            bool spansPanel = distinct.Length == 1 || (style.Dash != "none" && x.Axis.Categories.Count == 0);
            bool isLevel = spansPanel && ys.Distinct().Count() == 1;
            SeriesShape shape =
                reference.IsVertical ? SeriesShape.Vertical
                : isLevel ? SeriesShape.Horizontal
                : SeriesShape.Curve;
            yield return new Series(reference.Label, reference.IsVertical ? [ys[0]] : xs, reference.IsVertical ? [] : ys, style)
            {
                Shape = shape,
                IsReference = true,
            };
        }
    }

    public sealed record Reference(Formula Formula, bool IsVertical, string Label, LineStyle Style);
}
