using Tailsim.Distributions;
using Tailsim.Distributions.Draws;

namespace Tailsim.Simulation.Plans;

/// <summary>A member of a family, as a scenario named it.</summary>
internal sealed record Population(Family Family, Arguments Arguments, Distribution Distribution)
{
    public QuantileTable Quantiles { get; } = new(Distribution);

    public string Identity => $"{Family.Name}({Arguments.Identity})";

    public override string ToString() => Arguments.Describe(Family.Name);
}
