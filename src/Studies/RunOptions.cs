namespace Tailsim.Reporting;

/// <summary>How a study is run. None of it changes a result.</summary>
public sealed class RunOptions
{
    /// <summary>The number of threads; one for each core by default.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether to draw the figures; true by default.</summary>
    public bool Plots { get; init; } = true;

    /// <summary>Whether to delete the stored blocks and compute everything again.</summary>
    public bool Fresh { get; init; }

    /// <summary>Stops the run. Finished blocks are kept, and the next run goes on from them.</summary>
    public CancellationToken Cancellation { get; init; }

    internal WorkContext ToContext(Action<string> warn) => new(Threads, warn, Cancellation);
}
