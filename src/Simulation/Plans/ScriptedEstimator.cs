using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Scripts.Calls;

namespace Tailsim.Simulation.Plans;

/// <summary>A script's function, as planned.</summary>
internal sealed class ScriptedEstimator(EstimatorScript script, Method method) : PlannedEstimator
{
    // A guess at a function that sorts its sample. It only sizes the blocks.
    private const double NanosecondsPerCall = 30_000;
    private const double NanosecondsPerValue = 80;

    // An interpreter with a few packages, and a batch on both sides.
    private const double InterpreterBytes = 120e6;

    public EstimatorScript Script => script;

    public Method Method => method;

    public override IReadOnlyList<GridPoint> Points => method.Points;

    public override string Identity => $"script;{method.Identity}";

    public override string Description => script.Function.ToString();

    public override string? Caution => method.Definition.Caution(Info.Label, method.Arguments);

    public override bool NeedsDrawnOrder => true;

    public override int Depth(Sampling sampling) => sampling.N;

    public override IEnumerable<(string Part, double Nanoseconds)> Costs(Sampling sampling)
    {
        double calls = script.DeclaresGrid ? 1 : Math.Max(Points.Count, method.Indices(sampling.N).Length);
        double rule = method.Rule is { Definition.IsAuto: false } chosen ? chosen.Definition.Nanoseconds(chosen.Arguments, sampling.N) : 0;
        double resampledCalls = method.Interval.Resamples * Math.Min(calls, Points.Count);
        return [(Identity, rule + (calls + resampledCalls) * CallNanoseconds(sampling.N))];
    }

    public override double Bytes(Sampling sampling) => InterpreterBytes + 120.0 * sampling.N;

    /// <summary>None: a function may report a k and a threshold of its own.</summary>
    public override double? FixedValue(Channels channel, GridPoint point) => null;

    private static double CallNanoseconds(int n) => NanosecondsPerCall + NanosecondsPerValue * n;
}
