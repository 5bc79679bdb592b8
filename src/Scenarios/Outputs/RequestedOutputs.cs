using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Layout;
using Tailsim.Exhibits.Pages;
using Tailsim.Exhibits.Requests;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>
/// A scenario's figures, tables and claims, laid out on a summary. On the blank one, before any work, this finds every mistake in them.
/// </summary>
internal sealed class RequestedOutputs : IReportable
{
    private readonly SummaryTable summary;
    private readonly Problems problems;
    private readonly IReadOnlyList<FigureRequest>? figures;
    private IReadOnlyList<Chart>? charts;

    public RequestedOutputs(Mapping root, SummaryTable summary, IReadOnlyList<string> variedKeys)
    {
        this.summary = summary;
        problems = root.Place.Problems;
        summary.Names = new EstimatorNames(GivenLabels(root));
        var requests = OutputRequests.Read(root, KnownNames.Of(summary, variedKeys));
        foreach (PublishedValues values in requests.Published)
        {
            values.AddTo(summary);
        }

        figures = requests.Figures;
        WantedSpreads = FigureLayout.SpreadsFor(figures ?? [], summary);
        charts = LayFigures();
        Tables = [.. requests.Tables.Select(new TableLayout(summary).Lay)];
        Claims = [.. requests.Claims.Select(new RowPairing(summary).Resolve).OfType<Claim>()];
        string[] exhibits = [.. (figures ?? []).Select(figure => figure.Name), .. Tables.Select(table => table.Name)];
        Commentary = new CommentaryReader(exhibits).Read(root);
    }

    /// <summary>The default ones cannot hold a mistake, so they are laid out only to be drawn.</summary>
    public IReadOnlyList<Chart> Charts
    {
        get
        {
            charts ??= new DefaultFigures(summary).Lay();
            return charts;
        }
    }

    public IReadOnlyList<ResultTable> Tables { get; }

    public IReadOnlyList<Claim> Claims { get; }

    public Commentary Commentary { get; }

    /// <summary>What box plots, histograms and QQ plots need beyond the summary. They are empty until it is shown.</summary>
    public IReadOnlyList<WantedSpread> WantedSpreads { get; }

    public SpreadTable Spreads { get; private set; } = SpreadTable.Blank;

    /// <summary>Lays the figures out with these spreads, once there are results.</summary>
    /// <exception cref="InputException">The best indices have left a figure or a claim with no rows, which no blank could show.</exception>
    public void Show(SpreadTable spreads)
    {
        Spreads = spreads;
        if (WantedSpreads.Count > 0)
        {
            charts = LayFigures();
        }

        if (Claims.Any(claim => claim.LacksComparisons) || (charts ?? []).Any(chart => chart.Panels.Count == 0))
        {
            problems.ThrowIfAny();
        }
    }

    /// <summary>A script's function is its label unless it has another.</summary>
    private static HashSet<string> GivenLabels(Mapping root)
    {
        IEnumerable<Mapping> owners = root["cases"].AsList().OfType<Mapping>().Append(root);
        IEnumerable<Mapping> estimators = owners.SelectMany(owner => owner["estimators"].AsList()).OfType<Mapping>();
        return [.. estimators.Select(entry => entry["label"] ?? entry["function"]).OfType<Scalar>().Select(label => label.Text.Trim())];
    }

    private Chart[]? LayFigures() => figures?.Select(new FigureLayout(summary, Spreads).Lay).ToArray();
}
