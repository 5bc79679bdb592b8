using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Layout;

/// <summary>
/// Without <c>figures</c>, each case gets bias and MSE plots. Estimators of different things, or on different indices, get separate ones.
/// </summary>
internal sealed class DefaultFigures(SummaryTable summary)
{
    private const int MostRows = 4;
    private const int MostLines = 8;
    private const int MostPages = 6;

    // Nobody wrote these requests, so they have no place in a file.
    private readonly Place nowhere = new(new Problems(""), 1, 1);

    public IReadOnlyList<Chart> Lay()
    {
        IEnumerable<Chart> charts = Comparable().SelectMany(ByIndex).SelectMany(InFewLines).SelectMany(Pages);
        return [.. charts.Select((chart, i) => chart with { Name = $"figure-{i + 1}" })];
    }

    private static bool HasSingleIndex(IEnumerable<SummaryRow> rows) => rows.SplitByEstimator().All(grid => grid.Length == 1);

    /// <summary>Rows with no index of their own join the first grid, as levels.</summary>
    private static IEnumerable<SummaryRow[]> ByIndex(SummaryRow[] rows)
    {
        if (HasSingleIndex(rows))
        {
            return [rows];
        }

        string firstIndex = rows.First(row => !row.IsAuto).IndexKey;
        return rows.GroupBy(row => row.IsAuto ? firstIndex : row.IndexKey).Select(group => group.ToArray());
    }

    /// <summary>Too many estimators for one figure are shared out evenly.</summary>
    private static IEnumerable<SummaryRow[]> InFewLines(SummaryRow[] rows)
    {
        SummaryRow[][] estimators = rows.SplitBy(["estimator"]);
        double figures = Math.Ceiling((double)estimators.Length / MostLines);
        int size = (int)Math.Ceiling(estimators.Length / figures);
        return estimators.Chunk(size).Select(chunk => chunk.SelectMany(own => own).OrderBy(row => row.Position).ToArray());
    }

    private static string Caption(SettingInfo setting, bool atBestIndex)
    {
        IEnumerable<string> texts = setting
            .Texts.Where(text => setting.Varied.Count == 0 && text.Key != "bias_function" && text.Value != "")
            .Select(text => $"{text.Key}: {text.Value}");
        string replicates = Numbers.Count(setting.Replicates, "replicate");
        return string.Join("; ", texts.Append(replicates)) + (atBestIndex ? ", each estimator at its best index." : ".");
    }

    /// <summary>The rows of each case that estimate the same thing, going by each estimator's first row.</summary>
    private IEnumerable<SummaryRow[]> Comparable()
    {
        string[] owner = ["case", "estimator"];
        var truths = summary.Rows.SplitBy(owner).ToDictionary(rows => rows[0].Coordinates(owner), rows => summary.Value(rows[0], "truth"));
        return summary
            .Rows.GroupBy(row => (row.Setting.Case, row.Estimator.Target, truths[row.Coordinates(owner)]))
            .Select(group => group.ToArray());
    }

    /// <summary>A row of panels for each setting; past a few pages of those, the best index along the key with most values.</summary>
    private IEnumerable<Chart> Pages(SummaryRow[] rows)
    {
        string[] varied = [.. rows[0].Setting.Varied.Keys];
        bool singleIndex = HasSingleIndex(rows);
        bool manySettings = rows.DistinctBy(row => row.Setting).Count() > MostRows * MostPages;
        IEnumerable<string> numeric = varied.Where(key => rows.All(row => double.IsFinite(summary.Value(row, key))));
        string? along = singleIndex || manySettings ? numeric.MaxBy(rows.CountValues) : null;

        string? xKey = along ?? (singleIndex ? "estimator" : null);
        BandKind band = xKey == "estimator" ? BandKind.MonteCarloError : BandKind.None;
        string[] measures = double.IsNaN(summary.Value(rows[0], "truth")) ? ["mean", "variance"] : ["bias", "mse"];
        string[] panelKeys = [.. varied.Where(key => key != along)];
        YRequest[] ys = [.. measures.Select(measure => new YRequest(Formula.Of(measure)) { Band = band })];
        var part = new PartRequest(nowhere, ys) { X = xKey is null ? null : new XRequest(nowhere, xKey), PanelKeys = panelKeys };

        IEnumerable<SummaryRow> shown = along is null ? rows : rows.Where(summary.Best.Contains);
        foreach (SummaryRow[][] page in shown.SplitBy(panelKeys).Chunk(MostRows))
        {
            SettingInfo first = page[0][0].Setting;
            var figure = new FigureRequest("", [part])
            {
                Title = summary.Rows.DifferIn("case") ? $"Bias and MSE: {first.Case}" : "Bias and MSE",
                Caption = Caption(first, atBestIndex: along is not null && !singleIndex),
            };
            yield return new FigureLayout(summary).Lay(figure, [.. page.SelectMany(panel => panel)]);
        }
    }
}
