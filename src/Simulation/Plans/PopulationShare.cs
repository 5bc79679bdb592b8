namespace Tailsim.Simulation.Plans;

/// <summary>A population that gives a share of the values, in a mixture or as contamination.</summary>
internal sealed record PopulationShare(double Share, Population Population)
{
    public ShareRecord Record => new(Share, Population.Record);
}
