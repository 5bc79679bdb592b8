namespace Tailsim.Simulation.Plans;

/// <summary>What the command line replaces in a scenario.</summary>
internal sealed record Overrides(long? Seed = null, int? Replicates = null);
