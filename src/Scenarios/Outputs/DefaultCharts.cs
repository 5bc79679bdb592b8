using System.Text.Json.Nodes;
using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Charts;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Without <c>figures</c>, each case gets bias and MSE plots. Estimators of different things, or on different indices, get separate ones.</summary>
internal static class DefaultCharts
{
    private const int MostRows = 4;
    private const int MostLines = 8;
    private const int MostPages = 6;

    public static IReadOnlyList<Chart> For(KnownNames known)
    {
        List<Chart> charts = [];
        bool severalCases = known.Summary.Settings.DistinctBy(setting => setting.Case).Skip(1).Any();
        var truths = known
            .Summary.Rows.DistinctBy(cell => (cell.Setting.Case, cell.Estimator.Label))
            .ToDictionary(cell => (cell.Setting.Case, cell.Estimator.Label), cell => cell.Estimator.Truth);
        foreach (
            var family in known.Summary.Rows.GroupBy(cell =>
                (cell.Setting.Case, cell.Estimator.Target, Truth: truths[(cell.Setting.Case, cell.Estimator.Label)])
            )
        )
        {
            string indexOfAuto = family.FirstOrDefault(cell => !cell.IsAuto)?.IndexKey ?? "k";
            bool singleIndex = HasSingleIndex(family);
            foreach (
                SummaryRow[] cells in family.GroupBy(cell => cell.IsAuto || singleIndex ? indexOfAuto : cell.IndexKey).SelectMany(ByEstimators)
            )
            {
                foreach ((IEnumerable<SummaryRow> rows, JsonObject figure, string caption) in Pages(cells, known.Summary))
                {
                    figure["title"] = severalCases ? $"Bias and MSE: {family.Key.Case}" : "Bias and MSE";
                    figure["caption"] = caption;
                    var keys = (Mapping)Node.FromJson(figure, new Place(new Problems(""), 1, 1));
                    charts.Add(new ChartReader(keys, known, [.. rows]).Read($"figure-{charts.Count + 1}"));
                }
            }
        }

        return charts;
    }

    private static bool HasSingleIndex(IEnumerable<SummaryRow> cells) => cells.GroupBy(cell => cell.Estimator).All(line => line.Count() == 1);

    /// <summary>Too many lines for one figure are shared out evenly.</summary>
    private static IEnumerable<SummaryRow[]> ByEstimators(IEnumerable<SummaryRow> cells)
    {
        IGrouping<string, SummaryRow>[] lines = [.. cells.GroupBy(cell => cell.Estimator.Label)];
        int size = (int)Math.Ceiling(lines.Length / Math.Ceiling((double)lines.Length / MostLines));
        return lines.Chunk(size).Select(chunk => chunk.SelectMany(line => line).OrderBy(cell => cell.Position).ToArray());
    }

    /// <summary>A row of panels for each setting; past a few pages of those, the best index along the key with most values.</summary>
    private static IEnumerable<(IEnumerable<SummaryRow> Rows, JsonObject Figure, string Caption)> Pages(SummaryRow[] cells, SummaryTable summary)
    {
        JsonObject Figure(string[] panels) =>
            new()
            {
                ["y"] = double.IsNaN(cells[0].Estimator.Truth) ? new JsonArray("mean", "variance") : new JsonArray("bias", "mse"),
                ["panels"] = new JsonArray([.. panels.Select(key => (JsonNode)key)]),
            };

        string[] varied = [.. cells[0].Setting.Varied.Keys];
        string along = varied
            .Where(key => cells.All(cell => double.IsFinite(summary.Value(cell, key))))
            .MaxBy(key => cells.DistinctBy(cell => cell.Coordinate(key)).Count())
            ?? "";
        bool singleIndex = HasSingleIndex(cells);
        bool alongKey = along != "" && (singleIndex || cells.DistinctBy(cell => cell.Setting).Count() > MostRows * MostPages);
        string[] panelKeys = alongKey ? [.. varied.Except([along])] : varied;
        foreach (
            IGrouping<string, SummaryRow>[] page in cells
                .Where(cell => !alongKey || summary.Best.Contains(cell))
                .GroupBy(cell => cell.Coordinates(panelKeys))
                .Chunk(MostRows)
        )
        {
            JsonObject figure = Figure(panelKeys);
            if (alongKey || singleIndex)
            {
                (figure["x"], figure["band"]) = alongKey ? (along, "none") : ("estimator", "mcse");
            }

            SettingInfo first = page[0].First().Setting;
            string caption =
                varied.Length > 0
                    ? ""
                    : string.Join(
                        "; ",
                        first
                            .Texts.Where(text => text.Key != "bias_function" && text.Value != "")
                            .Select(text => $"{text.Key}: {text.Value}")
                    ) + "; ";
            yield return (
                page.SelectMany(rows => rows),
                figure,
                $"{caption}{Numbers.Count(first.Replicates, "replicate")}{(alongKey && !singleIndex ? ", each estimator at its best index" : "")}."
            );
        }
    }
}
