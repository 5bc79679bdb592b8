namespace Tailsim.Simulation.Samples;

/// <summary>Something that happens to values before they are seen. Holds one thread's buffers.</summary>
internal interface ISampleStep
{
    /// <summary>From descending values to descending values, in an array of the step's own.</summary>
    double[] Apply(ReplicateStreams streams, double[] values);

    /// <summary>Replaces ranks before the last application by the same units' ranks after it.</summary>
    void Rerank(Span<int> ranks) { }
}
