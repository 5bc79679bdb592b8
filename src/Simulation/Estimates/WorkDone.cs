namespace Tailsim.Simulation.Estimates;

/// <summary>What a runner has computed, and how long that took with its look at the stored blocks.</summary>
/// <param name="Replicates">Those on which any estimator was computed.</param>
/// <param name="Time">By the clock.</param>
/// <param name="OnlyEstimators">The labels of those computed, if others were reused on the same replicates; otherwise null.</param>
internal sealed record WorkDone(long Replicates, TimeSpan Time, IReadOnlyList<string>? OnlyEstimators);
