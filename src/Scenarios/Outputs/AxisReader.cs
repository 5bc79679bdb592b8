using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Formulas;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads what a figure has on its axes. Each reader gives null after reporting a mistake.</summary>
internal sealed class AxisReader(KnownNames known)
{
    /// <summary>Reads keys such as x-label, x-scale and x-limits.</summary>
    public static AxisRequest ReadAxis(Mapping keys, string name)
    {
        AxisScale? scale = ExhibitGrammar.Part.Choice(keys, $"{name}-scale") switch
        {
            "log" => AxisScale.Log,
            "linear" => AxisScale.Linear,
            _ => null,
        };
        string? label = keys[$"{name}-label"]?.AsLabel($"{name}-label");
        return new AxisRequest(label, scale, ReadLimits(keys[$"{name}-limits"], $"{name}-limits", isLog: scale == AxisScale.Log));
    }

    public XRequest? ReadX(Node? node, FigureKind kind)
    {
        if (node is null || kind is FigureKind.Histogram or FigureKind.Qq)
        {
            return null;
        }

        string text = node.ToString()!;
        if (known.Keys.Contains(text))
        {
            return new XRequest(node.Place, text);
        }

        if (kind == FigureKind.Box)
        {
            return node.Fail<XRequest>($"the boxes stand at the values of a key, and '{text}' is none; {Suggestion.For(text, known.Keys)}");
        }

        Formula? formula = FormulaReader.Read(node, "x", [.. known.Constants, "case", "estimator"]);
        return formula is null ? null : new XRequest(node.Place, text, formula);
    }

    /// <summary>Reads one entry of y, whose keys replace those of the part.</summary>
    public YRequest? ReadY(Mapping part, Node entry, FigureKind kind)
    {
        Mapping keys = part.With(entry.AsSectionOr(ExhibitGrammar.Axis, "measure"));
        ReferenceRequest?[] references = [.. keys["reference"].AsList().Select(ReadReference)];
        Formula? measure = keys["measure"] is { } node ? ReadMeasure(node, kind) : null;
        AxisRequest axis = ReadAxis(keys, "y");
        BandKind band = ExhibitGrammar.Part.Choice(keys, "band") switch
        {
            "mcse" => BandKind.MonteCarloError,
            "quantiles" => BandKind.Quantiles,
            _ => BandKind.None,
        };
        PointsRequest? points = ReadPoints(keys["points"]);
        KindReader.RefuseUnsuitedKeys(keys, kind);
        if (measure is null || references.Contains(null))
        {
            return null;
        }

        CheckBand(keys["band"], kind == FigureKind.Lines ? band : BandKind.None, measure);
        return new YRequest(measure) { Axis = axis, Band = band, Points = points, References = [.. references.OfType<ReferenceRequest>()] };
    }

    private static (double Low, double High)? ReadLimits(Node? node, string key, bool isLog)
    {
        double?[] limits = [.. node.AsList().Select(limit => limit.AsNumber(key))];
        if (limits is [{ } low, { } high] && low < high && (low > 0 || !isLog))
        {
            return (low, high);
        }

        node?.Fail($"{key} must be [low, high] with low below high{(isLog ? ", and above 0 on a log scale" : "")}");
        return null;
    }

    /// <summary>Lines show a formula in the measures, and the other kinds one in what each replicate gives.</summary>
    private Formula? ReadMeasure(Node node, FigureKind kind)
    {
        if (kind == FigureKind.Lines)
        {
            bool wantsSpread = node.ToString() == "estimate" && !known.Values.Contains("estimate");
            return wantsSpread
                ? node.Fail<Formula>("lines show measures, such as mean; to show the estimates themselves, add kind: box, histogram or qq")
                : FormulaReader.Read(node, "y", known.Values);
        }

        Formula? formula = FormulaReader.Read(node, "y", [.. RowData.Variables.Keys, .. known.Values]);
        if (formula is not null && !formula.Names.Any(RowData.Variables.ContainsKey))
        {
            return node.Fail<Formula>(
                $"this kind of figure shows what differs between replicates, and {formula.Text} does not; "
                    + "write a formula such as estimate - truth or chosen_k, or remove y"
            );
        }

        return formula;
    }

    private PointsRequest? ReadPoints(Node? node)
    {
        if (node?.AsText("points") is not { } name)
        {
            return null;
        }

        if (known.Published.Contains(name))
        {
            return new PointsRequest(node.Place, name);
        }

        string fix = known.Published.Count == 0 ? $"add it, as in published: {{{name}: [0.1]}}" : Suggestion.For(name, known.Published);
        return node.Fail<PointsRequest>($"points needs the name of a list under published, and '{name}' is none; {fix}");
    }

    private void CheckBand(Node? node, BandKind band, Formula measure)
    {
        if (band == BandKind.Quantiles && StandardMeasures.Find(measure.Text)?.Ideal is not (Ideal.Truth or Ideal.Zero))
        {
            node?.Fail(
                $"a band of quantiles goes with mean, median, bias or median_bias, not {measure.Text}; "
                    + "move it to that entry of y, as in {measure: mean, band: quantiles}"
            );
        }

        if (band == BandKind.MonteCarloError && known.Measures.OnlyOneIn(measure) is null)
        {
            string measures = string.Join(", ", known.Measures.InSummary.Select(one => one.Name));
            node?.Fail($"a Monte Carlo band needs a formula in exactly one of {measures}; change y, or remove the band");
        }
    }

    private ReferenceRequest? ReadReference(Node node)
    {
        Mapping keys = node.AsSectionOr(ExhibitGrammar.Reference, "y");
        bool isVertical = keys["x"] is not null;
        LineStyle usual = ReferenceRequest.Plain with { Dash = isVertical ? "dashed" : "long-dash", Width = 0.8 };
        LineStyle style = StyleReader.Read(keys).ApplyTo(usual);
        string? label = keys["label"]?.AsLabel("label");
        Node[] positions = [.. new[] { keys["x"], keys["y"] }.OfType<Node>()];
        if (positions is not [var position])
        {
            return keys.Fail<ReferenceRequest>("a reference line needs x or y, and not both");
        }

        Formula? formula = FormulaReader.Read(position, "a reference line", known.Values);
        return formula is null
            ? null
            : new ReferenceRequest(formula, label ?? KeyNames.OfFormula(formula.Text), style) { IsVertical = isVertical };
    }
}
