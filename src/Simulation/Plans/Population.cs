using Tailsim.Distributions;
using Tailsim.Distributions.Draws;

namespace Tailsim.Simulation.Plans;

/// <summary>A distribution as a scenario gave it.</summary>
/// <param name="Identity">All that decides its draws. It keys the random streams.</param>
/// <param name="Description">For people.</param>
/// <param name="Distribution">Whence its truths.</param>
internal sealed record Population(string Identity, string Description, Distribution Distribution)
{
    public QuantileTable Quantiles { get; } = new(Distribution);

    /// <summary>The families whose code it runs.</summary>
    public IReadOnlyList<Family> Families { get; init; } = [];

    public static Population Of(Family family, Arguments arguments, Distribution distribution) =>
        new($"{family.Name}({arguments.Identity})", arguments.Describe(family.Name), distribution) { Families = [family] };

    public override string ToString() => Description;
}
