using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Exhibits.Layout;

/// <summary>The panels of one part of a figure, and how many of them belong side by side.</summary>
internal sealed record PartPanels(IReadOnlyList<Panel> Panels, int Across);

/// <summary>Turns a requested figure and a summary into a chart. Mistakes go to the request's places.</summary>
internal sealed class FigureLayout(SummaryTable summary, SpreadTable spreads)
{
    private const int MaxAcross = 4;

    /// <summary>The spreads that the figures need, each once.</summary>
    public static IReadOnlyList<WantedSpread> SpreadsFor(IEnumerable<FigureRequest> requests, SummaryTable summary)
    {
        List<WantedSpread> wanted = [];
        foreach (PartRequest part in requests.SelectMany(request => request.Parts).Where(part => part.Kind != FigureKind.Lines))
        {
            IReadOnlyList<SummaryRow> rows = SpreadPanels.Shown(summary, part, part.Where.Select(summary, summary.Rows));
            wanted.AddRange(rows.SelectMany(row => part.Ys.Select(y => new WantedSpread(row, y.Measure))));
        }

        return [.. wanted.DistinctBy(one => one.Key).OrderBy(one => one.Row.Position)];
    }

    public Chart Lay(FigureRequest request) => Lay(request, summary.Rows);

    /// <summary>The figure's selections choose among these rows.</summary>
    public Chart Lay(FigureRequest request, IReadOnlyList<SummaryRow> rows)
    {
        IReadOnlyList<SummaryRow>[] selected = [.. request.Parts.Select(part => part.Where.Select(summary, rows))];
        var looks = new LineLooks(summary, request) { HasSeveralCases = selected.SelectMany(own => own).DifferIn("case") };
        List<Panel> panels = [];
        int across = 1;
        foreach ((PartRequest part, IReadOnlyList<SummaryRow> own) in request.Parts.Zip(selected))
        {
            if (LayPart(part, own, looks, room: Limits.Panels - panels.Count) is { } laid)
            {
                panels.AddRange(laid.Panels);
                across = laid.Across;
            }
        }

        int columns = Math.Clamp(panels.Count, 1, request.Columns ?? DefaultColumns(across, panels.Count));
        return new Chart(request.Name, request.Title, request.Caption, columns, panels);
    }

    private static int DefaultColumns(int across, int panels)
    {
        if (across > 1)
        {
            return Math.Min(across, MaxAcross);
        }

        return panels == 4 ? 2 : 3;
    }

    private PartPanels? LayPart(PartRequest part, IReadOnlyList<SummaryRow> rows, LineLooks looks, int room)
    {
        // A part with a mistake in y can still have its x checked.
        if (rows.Count == 0 || part is { Ys.Count: 0, X: null })
        {
            return null;
        }

        return part.Kind == FigureKind.Lines
            ? new LinePanels(summary, part, looks).Lay(rows, room)
            : new SpreadPanels(summary, spreads, part, looks).Lay(rows, room);
    }
}
