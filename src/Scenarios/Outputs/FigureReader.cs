using Tailsim.Exhibits.Requests;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads one entry of <c>figures</c>.</summary>
internal sealed class FigureReader(KnownNames known)
{
    private const int MaxColumns = 8;

    private readonly SelectionReader selections = new(known);
    private readonly AxisReader axes = new(known);

    public FigureRequest Read(Mapping figure, string name)
    {
        Mapping shared = figure.Without("title");
        IEnumerable<Mapping> parts = figure["parts"].AsList().Select(node => node.AsSection(ExhibitGrammar.Part)).OfType<Mapping>();
        return new FigureRequest(name, [.. parts.Select(shared.With).DefaultIfEmpty(shared).Select(ReadPart)])
        {
            Title = figure.OptionalText("title") ?? "",
            Caption = figure.OptionalText("caption") ?? "",
            Columns = (int?)figure["columns"]?.AsWhole("columns", 1, MaxColumns),
            Styles = [.. figure["styles"].AsList().Select(node => node.AsMapping("a style")).OfType<Mapping>().Select(ReadStyle)],
            KeyLabels = known.ReadKeyLabels(figure["key-labels"]),
        };
    }

    private StyleRule ReadStyle(Mapping style) =>
        new(selections.Read(style, ExhibitGrammar.Style.Names), StyleReader.Read(style), style["label"]?.AsLabel("label"));

    private PartRequest ReadPart(Mapping part)
    {
        if (KindReader.Read(part) is not { } kind)
        {
            // What the other keys mean depends on the kind.
            return new PartRequest(part.Place, Ys: []) { Where = selections.Read(part["where"]) };
        }

        IReadOnlyList<Node> entries = part["y"].AsList();
        if (entries.Count == 0)
        {
            string[] usual = kind == FigureKind.Lines ? ["bias", "mse"] : ["estimate"];
            entries = [.. usual.Select(text => new Scalar(part.Place, text))];
        }

        if (entries.Count > 1)
        {
            part["points"]?.Fail(
                "points go with one measure, and y has several here; give one y, or write an entry of y as {measure: mse, points: NAME}"
            );
        }

        XRequest? x = axes.ReadX(part["x"], kind);
        YRequest?[] ys = [.. entries.Select(entry => axes.ReadY(part, entry, kind))];
        bool isValid = !ys.Contains(null) && (x is not null || part["x"] is null);
        return new PartRequest(part.Place, isValid ? [.. ys.OfType<YRequest>()] : [])
        {
            Kind = kind,
            Title = part.OptionalText("title"),
            Where = selections.Read(part["where"]),
            X = x,
            XAxis = AxisReader.ReadAxis(part, "x"),
            LineKeys = known.ReadKeys(part["lines"]),
            PanelKeys = known.ReadKeys(part["panels"]),
        };
    }
}
