using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;
using Tailsim.Estimators;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Layout;

/// <summary>
/// Without <c>figures</c>, each case gets plots of the bias and MSE, and of the scenario's own measures. Estimators of different
/// things, or on different indices, get separate ones.
/// </summary>
internal sealed class DefaultFigures(SummaryTable summary)
{
    private const int MaxRows = 4;
    private const int MaxLines = 8;
    private const int MaxPages = 6;
    private const int MaxMeasures = 3;

    // Default requests have no place in a file.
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

    /// <summary>Estimators that are too many for one figure are split evenly over several.</summary>
    private static IEnumerable<SummaryRow[]> InFewLines(SummaryRow[] rows)
    {
        SummaryRow[][] estimators = rows.SplitBy(["estimator"]);
        double figures = Math.Ceiling((double)estimators.Length / MaxLines);
        int size = (int)Math.Ceiling(estimators.Length / figures);
        return estimators.Chunk(size).Select(chunk => chunk.SelectMany(own => own).OrderBy(row => row.Position).ToArray());
    }

    private static string Caption(SettingRecord setting, bool atBestIndex)
    {
        IEnumerable<string> texts = setting
            .Texts.Where(text => setting.Varied.Count == 0 && text.Key != "bias_function" && text.Value != "")
            .Select(text => $"{text.Key}: {text.Value}");
        string replicates = Numbers.Count(setting.Replicates, "replicate");
        return string.Join("; ", texts.Append(replicates)) + (atBestIndex ? ", each estimator at its best index." : ".");
    }

    /// <summary>The estimators' probabilities span orders of magnitude.</summary>
    private static AxisRequest AxisFor(string? key) => new(Scale: key == "estimators.p" ? AxisScale.Log : null);

    /// <summary>The rows of each case that estimate the same thing, going by each estimator's first row.</summary>
    private IEnumerable<SummaryRow[]> Comparable()
    {
        string[] owner = ["case", "estimator"];
        var firstRows = summary.Rows.SplitBy(owner).ToDictionary(rows => rows[0].Coordinates(owner), rows => rows[0]);
        (string Case, Target Target, double Truth, bool IsUnknown) Subject(SummaryRow row)
        {
            SummaryRow first = firstRows[row.Coordinates(owner)];
            return (row.Setting.Case, row.Estimator.Target, first.Estimator.Truth, double.IsNaN(first.Truth));
        }

        return summary.Rows.GroupBy(Subject).Select(group => group.ToArray());
    }

    /// <summary>The measures that stand side by side in each figure, with its title.</summary>
    private IEnumerable<(string Title, string[] Measures)> MeasuresFor(SummaryRow first)
    {
        bool hasTruth = !double.IsNaN(first.Truth);
        yield return hasTruth ? ("Bias and MSE", ["bias", "mse"]) : ("Mean and variance", ["mean", "variance"]);

        IEnumerable<Measure> known = summary.Measures.Own.Where(measure => hasTruth || !measure.Formula.Names.Contains("truth"));
        foreach (string[] names in known.Select(measure => measure.Name).Chunk(MaxMeasures))
        {
            yield return (Prose.Capitalised(Titles.Join(names.Select(KeyNames.OfFormula))), names);
        }
    }

    /// <summary>A row of panels for each setting. For many settings, it plots the best index along the key with the most values.</summary>
    private IEnumerable<Chart> Pages(SummaryRow[] rows)
    {
        string[] varied = [.. rows[0].Setting.Varied.Keys];
        bool singleIndex = HasSingleIndex(rows);
        bool manySettings = rows.DistinctBy(row => row.Setting).Count() > MaxRows * MaxPages;
        IEnumerable<string> numeric = varied.Where(key => rows.All(row => double.IsFinite(summary.Value(row, key))));
        string? along = singleIndex || manySettings ? numeric.MaxBy(rows.CountValues) : null;
        string? xKey = along ?? (singleIndex ? "estimator" : null);
        BandKind band = xKey == "estimator" ? BandKind.MonteCarloError : BandKind.None;
        string[] panelKeys = [.. varied.Where(key => key != along)];
        var part = new PartRequest(nowhere, Ys: [])
        {
            Title = summary.Rows.DifferIn("case") ? rows[0].Setting.Case : null,
            X = xKey is null ? null : new XRequest(nowhere, xKey),
            XAxis = AxisFor(xKey),
            PanelKeys = panelKeys,
        };

        IEnumerable<SummaryRow> shown = along is null ? rows : rows.Where(summary.Best.Contains);
        foreach ((string title, string[] measures) in MeasuresFor(rows[0]))
        {
            YRequest[] ys = [.. measures.Select(measure => new YRequest(Formula.Of(measure)) { Band = band })];
            foreach (SummaryRow[][] page in shown.SplitBy(panelKeys).Chunk(MaxRows))
            {
                SettingRecord first = page[0][0].Setting;
                var figure = new FigureRequest("", [part with { Ys = ys }])
                {
                    Title = summary.Rows.DifferIn("case") ? $"{title}: {first.Case}" : title,
                    Caption = Caption(first, atBestIndex: along is not null && !singleIndex),
                };
                yield return new FigureLayout(summary, new SpreadTable([], [])).Lay(figure, [.. page.SelectMany(panel => panel)]);
            }
        }
    }
}
