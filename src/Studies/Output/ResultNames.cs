using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Drawing;
using Tailsim.Scenarios.Outputs;
using Tailsim.Simulation;

namespace Tailsim.Studies.Output;

/// <summary>The names of a scenario's result files, known before it is simulated.</summary>
internal static class ResultNames
{
    public const string FirstReplicate = "first-replicate.csv";

    private static readonly string[] TableExtensions = [".csv", ".md", ".tex"];

    public static IEnumerable<string> Of(Scenario scenario, bool drawsFigures)
    {
        var withoutValues = new SummaryTable(SummaryRow.Of(scenario.Plan), scenario.Measures);
        var outputs = new RequestedOutputs(scenario.Resolved, withoutValues, withoutValues.VariedKeys);
        IEnumerable<string> tables = outputs.Tables.Select(table => table.Name).Append("best");
        IEnumerable<string> figures = drawsFigures ? outputs.Charts.Select(chart => chart.Name) : [];
        IEnumerable<string> spreads = outputs.WantedSpreads.Count > 0 ? [SpreadFile.Name] : [];
        return
        [
            "summary.csv",
            FirstReplicate,
            "claims.csv",
            .. spreads,
            .. tables.SelectMany(table => TableExtensions.Select(extension => table + extension)),
            .. figures.SelectMany(figure => Figure.Extensions.Select(extension => figure + extension)),
        ];
    }
}
