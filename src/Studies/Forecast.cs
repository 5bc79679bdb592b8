using System.Runtime.CompilerServices;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>How long a run from nothing will take, with its figures. The benchmark <c>forecast</c> checks it.</summary>
internal static class Forecast
{
    private const double NativeStartSeconds = 0.15;
    private const double CompilingSeconds = 1;
    private const double SecondsPerRow = 5e-5;
    private const double SecondsPerPair = 1e-5;
    private const double SecondsPerPairedReplicate = 1.5e-8;
    private const double SecondsPerFigure = 0.08;
    private const double SecondsPerPanel = 0.025;

    public static double Seconds(Scenario scenario, int threads)
    {
        var pairs = scenario.Preview.Claims.SelectMany(claim => claim.Comparisons).SelectMany(comparison => comparison);
        (int figures, int panels) = FiguresOf(scenario);
        double starting = NativeStartSeconds + (RuntimeFeature.IsDynamicCodeCompiled ? CompilingSeconds : 0);
        double judging = pairs.Sum(pair => SecondsPerPair + SecondsPerPairedReplicate * pair.Subject.Setting.Replicates);
        double writing = SecondsPerRow * scenario.Settings.Sum(setting => setting.Rows);
        double drawing = SecondsPerFigure * figures + SecondsPerPanel * panels;
        int drawingThreads = Math.Clamp(figures, 1, Math.Min(threads, ResultFiles.MaxDrawingThreads));
        return starting + (new Workload(scenario.Plan).Seconds + judging) / threads + writing + drawing / drawingThreads;
    }

    private static (int Figures, int Panels) FiguresOf(Scenario scenario)
    {
        if (scenario.Preview.Exhibits.Requested is { } charts)
        {
            return (charts.Count, charts.Sum(chart => chart.Panels.Count));
        }

        // The default figures have a row of two panels for each of up to 24 settings, and four such rows in a figure.
        int rows = Math.Min(scenario.Settings.Count, 24);
        return ((rows + 3) / 4, 2 * rows);
    }
}
