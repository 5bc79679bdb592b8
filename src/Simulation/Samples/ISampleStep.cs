using Tailsim.Distributions.Draws;

namespace Tailsim.Simulation.Samples;

/// <summary>A change to the values before the estimators see them, such as censoring. Holds one thread's buffers.</summary>
internal interface ISampleStep
{
    /// <summary>From descending values to descending values, in an array of the step's own.</summary>
    double[] Apply(SampleSeed seed, double[] values);

    /// <summary>Turns each unit's rank before the last <see cref="Apply"/> into its rank after it.</summary>
    void Rerank(Span<int> ranks) { }
}
