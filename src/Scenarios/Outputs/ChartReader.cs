using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Charts;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads one entry of <c>figures</c>: which rows make which lines in which panels.</summary>
internal sealed class ChartReader(Mapping figure, KnownNames known, IReadOnlyList<SummaryRow> rows)
{
    private readonly List<(Selector Lines, Mapping Keys)> styles = [];

    // Shared by all panels, so that a line looks the same in each.
    private readonly List<string> colorSlots = [];
    private readonly List<string> dashSlots = [];
    private readonly Dictionary<string, string> keyLabels = [];

    public Chart Read(string name)
    {
        Mapping? labels = figure["key-labels"]?.AsMapping("key-labels");
        labels?.ExpectKeys("key-labels", known.Keys);
        foreach ((Scalar key, Node label) in labels?.Entries ?? [])
        {
            keyLabels[key.Text] = label.AsLabel("a key's label") ?? "";
        }

        foreach (Mapping keys in figure["styles"].AsList().Select(node => node.AsMapping("a style")).OfType<Mapping>())
        {
            _ = new LineStyle().With(keys);
            styles.Add((new Selector(keys, known, ExhibitGrammar.Style.Names), keys));
        }

        IEnumerable<Mapping> parts = figure["parts"]
            .AsList()
            .Select(node => node.AsSection(ExhibitGrammar.Part))
            .OfType<Mapping>()
            .Select(figure.Without("title").With);
        List<Panel> panels = [];
        int across = 1;
        foreach (Mapping part in parts.DefaultIfEmpty(figure.Without("title")))
        {
            across = ReadPart(part, panels);
        }

        int columns = (int?)figure["columns"]?.AsWhole("columns", 1, 8)
            ?? (
                across > 1 ? Math.Min(across, 4)
                : panels.Count == 4 ? 2
                : 3
            );
        return new Chart(
            name,
            figure["title"]?.AsText("title") ?? "",
            figure["caption"]?.AsText("caption") ?? "",
            Math.Clamp(panels.Count, 1, columns),
            panels
        );
    }

    private static int Slot(List<string> slots, string value)
    {
        if (!slots.Contains(value))
        {
            slots.Add(value);
        }

        return slots.IndexOf(value);
    }

    /// <summary>In the order of the keys, the last changing fastest.</summary>
    private static IEnumerable<SummaryRow> Nested(IEnumerable<SummaryRow> cells, IEnumerable<string> keys) =>
        keys.FirstOrDefault() is { } key
            ? cells.GroupBy(cell => cell.Coordinate(key)).SelectMany(group => Nested(group, keys.Skip(1)))
            : cells;

    private static bool Varies(IEnumerable<SummaryRow> cells, string key) => cells.Select(cell => cell.Coordinate(key)).Distinct().Skip(1).Any();

    /// <summary>Adds the part's panels, and returns how many belong side by side: one for each measure, or else for each value of the last key.</summary>
    private int ReadPart(Mapping part, List<Panel> panels)
    {
        IReadOnlyList<SummaryRow> cells = new Selector(part["where"], known).Select(rows);
        List<string> lineKeys = [.. known.ReadKeys(part["lines"])];
        List<string> panelKeys = [.. known.ReadKeys(part["panels"])];
        string? title = part["title"]?.AsText("title");
        var x = XAxis.Read(part, known, cells);
        IReadOnlyList<Node> entries = part["y"].AsList() is [_, ..] given
            ? given
            : [new Scalar(part.Place, "bias"), new Scalar(part.Place, "mse")];
        YAxis?[] ys = [.. entries.Select(entry => YAxis.Read(part, entry, known))];
        if (x is null || ys.Contains(null) || cells.Count == 0)
        {
            return ys.Length;
        }

        // A key that would put two rows at one place of one line must tell lines or panels apart.
        foreach (
            string key in known
                .Keys.Where(key => !(x.IsIndex && key is "k" or "m"))
                .OrderBy(key => key == "k")
                .Except(lineKeys)
                .Except(panelKeys)
        )
        {
            if (
                cells
                    .GroupBy(cell => (cell.Coordinates([.. lineKeys, .. panelKeys]), x.IsIndex ? 0 : x.Of(cell)))
                    .Any(group => Varies(group, key))
            )
            {
                (
                    part["panels"] is null && (known.SettingKeys.Contains(key) || (key == "estimator" && part["lines"] is not null))
                        ? panelKeys
                        : lineKeys
                ).Add(key);
            }
        }

        string[] labelKeys = [.. lineKeys.Where(key => Varies(cells, key)).DefaultIfEmpty(x.Key == "estimator" ? "" : "estimator")];
        bool namesCase =
            title is null
            && panelKeys.Count == 0
            && !Varies(cells, "case")
            && known.Summary.Settings.Any(setting => setting.Case != cells[0].Setting.Case);
        string[] headingKeys = namesCase ? ["case"] : [.. panelKeys];
        IGrouping<string, SummaryRow>[] groups = [.. Nested(cells, panelKeys).GroupBy(cell => cell.Coordinates(panelKeys))];
        if (
            panels.Count + groups.Length * ys.Length > Limits.Panels
            || groups.Any(group => group.DistinctBy(cell => cell.Coordinates(lineKeys)).Count() > Limits.LinesInPanel)
        )
        {
            part.Fail(
                $"a figure may have at most {Limits.Panels} panels of {Limits.LinesInPanel} lines; select fewer rows with where, or put a varied key on x"
            );
            return ys.Length;
        }

        foreach (IGrouping<string, SummaryRow> group in groups)
        {
            (SummaryRow[] Rows, string Label, LineStyle Style)[] lines =
            [
                .. group
                    .GroupBy(cell => cell.Coordinates(lineKeys))
                    .Select(line =>
                        (line.OrderBy(x.Of).ToArray(), Describe(line.First(), labelKeys), Style: Style(line.First(), labelKeys))
                    )
                    .OrderBy(line => line.Style.ColorSlot),
            ];
            string heading = string.Join(
                ", ",
                new[] { title, Describe(group.First(), headingKeys) }.Where(text => !string.IsNullOrEmpty(text))
            );
            panels.AddRange(ys.Select(y => new Panel(heading, x.Axis, y!.Axis, [.. y.Series(lines, x)])));
        }

        return
            ys.Length == 1 && panelKeys.Count > 1 && cells.DistinctBy(cell => cell.Coordinate(panelKeys[^1])).Count() is <= 4 and var across
            ? across
            : ys.Length;
    }

    private string Describe(SummaryRow cell, IEnumerable<string> keys) =>
        string.Join(
                ", ",
                keys.Where(key => cell.Coordinate(key) != "")
                    .Select(key =>
                        keyLabels.TryGetValue(key, out string? label)
                            ? $"{label} = {CoordinateText.Shorten(cell.Coordinate(key))}"
                            : cell.Describe([key])
                    )
            )
            .Replace("= -", "= −", StringComparison.Ordinal);

    /// <summary>The first key chooses the colour and the others the dash; a single key chooses both.</summary>
    private LineStyle Style(SummaryRow cell, string[] keys)
    {
        int color = Slot(colorSlots, cell.Coordinate(keys[0]));
        return styles
            .Where(style => style.Lines.Matches(cell))
            .Aggregate(new LineStyle(color, keys.Length > 1 ? Slot(dashSlots, cell.Coordinates(keys[1..])) : color), (style, given) =>
                style.With(given.Keys)
            );
    }
}
