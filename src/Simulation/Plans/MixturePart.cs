namespace Tailsim.Simulation.Plans;

internal sealed record MixturePart(double Share, Population Population);
