using Tailsim.Distributions.Censoring;
using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Censors each value on the right, at an independent limit.</summary>
internal sealed class CensoringStep(Population censoring, int n) : ISampleStep
{
    private readonly ValueSource source = ValueSource.Independent(censoring, n, n, Purpose.Censoring);
    private readonly RandomCensoring pairing = new(n);
    private readonly double[] limits = new double[n];
    private readonly double[] seen = new double[n];

    /// <summary>For each value that the last application returned, false if it is a limit.</summary>
    public bool[] IsObserved { get; } = new bool[n];

    public double[] Apply(SampleSeed seed, double[] values)
    {
        source.Draw(seed, limits);
        pairing.Censor(values, limits, seed.For(Purpose.Pairing), seen, IsObserved);
        return seen;
    }

    public void Rerank(Span<int> ranks) => pairing.Rerank(IsObserved, ranks);
}
