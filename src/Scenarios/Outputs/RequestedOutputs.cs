using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Layout;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>
/// A scenario's figures, tables and claims, laid out on a summary. On the blank one, before any work, this finds every mistake in them.
/// </summary>
internal sealed class RequestedOutputs
{
    private readonly SummaryTable summary;
    private IReadOnlyList<Chart>? charts;

    public RequestedOutputs(Mapping root, SummaryTable summary, IReadOnlyList<string> variedKeys)
    {
        this.summary = summary;
        var requests = OutputRequests.Read(root, KnownNames.Of(summary, variedKeys));
        foreach (PublishedValues values in requests.Published)
        {
            values.AddTo(summary);
        }

        charts = requests.Figures?.Select(new FigureLayout(summary).Lay).ToArray();
        Tables = [.. requests.Tables.Select(new TableLayout(summary).Lay)];
        Claims = [.. requests.Claims.Select(new RowPairing(summary).Resolve).OfType<Claim>()];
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
}
