using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Exhibits.Layout;

/// <summary>The panels of one part of a figure, and how many of them belong side by side.</summary>
internal sealed record PartPanels(IReadOnlyList<Panel> Panels, int Across);

/// <summary>Turns a requested figure and a summary into a chart. Mistakes go to the request's places.</summary>
internal sealed class FigureLayout(SummaryTable summary)
{
    private const int MostAcross = 4;

    public Chart Lay(FigureRequest request) => Lay(request, summary.Rows);

    /// <summary>The figure's selections choose among these rows.</summary>
    public Chart Lay(FigureRequest request, IReadOnlyList<SummaryRow> rows)
    {
        var looks = new LineLooks(summary, request);
        List<Panel> panels = [];
        int across = 1;
        foreach (PartRequest part in request.Parts)
        {
            IReadOnlyList<SummaryRow> selected = part.Where.Select(summary, rows);
            bool isSound = selected.Count > 0 && part.Ys.Count > 0;
            if (isSound && new LinePanels(summary, part, looks).Lay(selected, Limits.Panels - panels.Count) is { } laid)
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
            return Math.Min(across, MostAcross);
        }

        return panels == 4 ? 2 : 3;
    }
}
