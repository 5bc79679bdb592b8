using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Exhibits.Tables;

namespace Tailsim.Exhibits.Layout;

/// <summary>A scenario's figures and tables, laid out on a summary. With null for the figures it has the default ones.</summary>
internal sealed class ExhibitSet(
    IReadOnlyList<FigureRequest>? figures,
    IReadOnlyList<TableRequest> tables,
    SummaryTable summary,
    SpreadTable spreads
)
{
    /// <summary>The default figures cannot have a mistake, so they are laid out only when they are needed.</summary>
    public IReadOnlyList<Chart> Charts => field ??= Requested ?? new DefaultFigures(summary).Lay();

    /// <summary>The figures that the scenario asked for; null if it has the default ones.</summary>
    public IReadOnlyList<Chart>? Requested { get; } = figures?.Select(new FigureLayout(summary, spreads).Lay).ToArray();

    public IReadOnlyList<ResultTable> Tables { get; } = [.. tables.Select(new TableLayout(summary).Lay)];

    public SpreadTable Spreads => spreads;
}
