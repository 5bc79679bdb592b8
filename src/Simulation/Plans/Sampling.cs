using Tailsim.Distributions;
using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Surveys;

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

    /// <summary>Every family whose code the draws run.</summary>
    public IEnumerable<Family> Families => Populations.SelectMany(population => population.Families);

    /// <summary>Whether equal values are to be expected in a sample.</summary>
    public bool CanTie => Populations.Any(population => population.Distribution.HasAtoms);

    /// <summary>The population and all that is done to its values, a survey aside.</summary>
    public string Description => Censoring is null ? Population.Description : $"{Population}, censored by {Censoring}";

    /// <summary>Roughly what one draw takes, if this many top values are read.</summary>
    public double Nanoseconds(int depth) =>
        Survey switch
        {
            { RedrawsPopulation: true } => N * (IsRejective ? 400.0 : 80),
            { RedrawsPopulation: false } => depth * 20.0,
            null => Censoring is null ? depth * 7.0 : N * 20.0,
        };

    /// <summary>Roughly what one thread's sampler holds.</summary>
    public double Bytes(int depth)
    {
        if (Survey is not null)
        {
            return N * (IsRejective ? 480.0 : 40);
        }

        return Censoring is null ? 8.0 * depth : 56.0 * N;
    }

    private bool IsRejective => Survey?.Survey.Design == DesignKind.Rejective;
}
