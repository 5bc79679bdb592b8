using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>How much a scenario will draw and judge, as far as a blank summary shows.</summary>
/// <param name="Figures">Each is saved in every format.</param>
/// <param name="Panels">In all figures.</param>
/// <param name="Pairs">The pairs of rows that the claims compare.</param>
/// <param name="PairedReplicates">The replicates of those pairs, added up.</param>
internal sealed record OutputSize(int Figures, int Panels, long Pairs, double PairedReplicates)
{
    private const int MostDefaultRows = 24;
    private const int DefaultRowsInFigure = 4;

    public static OutputSize Of(Mapping root, Plan plan, RequestedOutputs outputs)
    {
        long pairs = 0;
        double replicates = 0;
        foreach (Claim claim in outputs.Claims)
        {
            foreach ((SummaryRow subject, _) in claim.Comparisons.SelectMany(comparison => comparison))
            {
                pairs++;
                replicates += subject.Setting.Replicates;
            }
        }

        if (root["figures"] is null)
        {
            // The default figures are laid out only once there are results. They have a row of bias and MSE for each case.
            int rows = Math.Min(plan.Settings.Count, MostDefaultRows);
            return new OutputSize((rows + DefaultRowsInFigure - 1) / DefaultRowsInFigure, 2 * rows, pairs, replicates);
        }

        IReadOnlyList<Chart> charts = outputs.Charts;
        return new OutputSize(charts.Count, charts.Sum(chart => chart.Panels.Count), pairs, replicates);
    }
}
