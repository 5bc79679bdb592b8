using Tailsim.Distributions.Draws;

namespace Tailsim.Simulation.Plans;

/// <summary>How a setting's samples are drawn.</summary>
internal sealed record Sampling(long Seed, int N, Population Population)
{
    public Population? Censoring { get; init; }

    public SurveyPlan? Survey { get; init; }

    /// <summary>Keys the random streams. Names, estimators, grids and other cases have no part in it.</summary>
    public UInt128 StreamKey =>
        RandomStream.Key(
            $"seed={Numbers.Whole(Seed)};n={N};population={Population.Identity};censoring={Censoring?.Identity};survey={Survey?.Identity}"
        );

    /// <summary>Every population that is drawn from.</summary>
    public IEnumerable<Population> Populations => new[] { Population, Censoring, Survey?.Auxiliary }.OfType<Population>();
}
