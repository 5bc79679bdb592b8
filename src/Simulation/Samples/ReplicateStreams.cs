using Tailsim.Distributions.Draws;

namespace Tailsim.Simulation.Samples;

/// <summary>The random streams of one replicate.</summary>
internal readonly record struct ReplicateStreams(UInt128 Key, int Replicate)
{
    public RandomStream For(Purpose purpose) => RandomStream.For(Key, Replicate, purpose);
}
