using Tailsim.Analysis.Records;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Drawing;
using Tailsim.Exhibits.Layout;
using Tailsim.Simulation;

namespace Tailsim.Studies.Output;

/// <summary>The names of a scenario's result files, known before it is simulated.</summary>
internal static class ResultNames
{
    private static readonly string[] TableExtensions = [".csv", ".md", ".tex"];

    public static IEnumerable<string> Of(Scenario scenario, bool drawsFigures)
    {
        ExhibitSet exhibits = scenario.Preview.Exhibits;
        IEnumerable<string> tables = exhibits.Tables.Select(table => table.Name).Append("best");
        IEnumerable<string> figures = drawsFigures ? exhibits.Charts.Select(chart => chart.Name) : [];
        IEnumerable<string> spreads = exhibits.Spreads.Wanted.Count > 0 ? [SpreadFile.Name] : [];
        return
        [
            SummaryFiles.Summary,
            SummaryFiles.FirstReplicate,
            Results.ClaimsFile,
            .. spreads,
            .. tables.SelectMany(table => TableExtensions.Select(extension => table + extension)),
            .. figures.SelectMany(figure => Figure.Extensions.Select(extension => figure + extension)),
        ];
    }
}
