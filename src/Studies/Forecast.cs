using System.Runtime.CompilerServices;
using Tailsim.Scenarios.Outputs;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>How long a run from nothing will take, with its figures. The benchmark <c>forecast</c> sets it beside the clock.</summary>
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
        OutputSize size = scenario.OutputSize;
        double starting = NativeStartSeconds + (RuntimeFeature.IsDynamicCodeCompiled ? CompilingSeconds : 0);
        double judging = SecondsPerPair * size.Pairs + SecondsPerPairedReplicate * size.PairedReplicates;
        double writing = SecondsPerRow * scenario.Settings.Sum(setting => setting.Rows);
        double drawing = SecondsPerFigure * size.Figures + SecondsPerPanel * size.Panels;
        int drawingThreads = Math.Clamp(size.Figures, 1, Math.Min(threads, ResultFiles.MostDrawingThreads));
        return starting + (new Workload(scenario.Plan).Seconds + judging) / threads + writing + drawing / drawingThreads;
    }
}
