namespace Tailsim.Simulation.Plans;

/// <summary>Each value is replaced, with probability Share, by one from this population.</summary>
internal sealed record Contamination(double Share, Population Population);
