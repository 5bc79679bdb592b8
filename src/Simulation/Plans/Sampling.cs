using Tailsim.Distributions;
using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Surveys;

namespace Tailsim.Simulation.Plans;

/// <summary>How a setting's samples are drawn. The steps apply in the order of the properties.</summary>
internal sealed record Sampling(long Seed, int N, Population Population)
{
    public SeriesPlan? Dependence { get; init; }

    /// <summary>The values are drawn given that they are at most this.</summary>
    public double? Truncation { get; init; }

    /// <summary>Each value is replaced, with the share as probability, by one from this population.</summary>
    public PopulationShare? Contamination { get; init; }

    /// <summary>The values are rounded to multiples of this.</summary>
    public double? Rounding { get; init; }

    public Population? Censoring { get; init; }

    /// <summary>A survey cannot be combined with any other step.</summary>
    public SurveyPlan? Survey { get; init; }

    /// <summary>Whether it draws from the random numbers that all such settings with its seed share.</summary>
    public bool CommonDraws { get; init; }

    /// <summary>Identifies its samples. Names, estimators, grids and other cases do not affect it.</summary>
    public UInt128 Key =>
        RandomStream.Key(
            $"seed={Numbers.Whole(Seed)};n={N};population={Population.Identity};censoring={Censoring?.Identity};survey={Survey?.Identity}"
                + string.Concat(Steps().Select(step => $";{step}"))
                + (CommonDraws ? ";common-draws" : "")
        );

    /// <summary>Keys the random streams.</summary>
    public UInt128 StreamKey => CommonDraws ? RandomStream.Key($"seed={Numbers.Whole(Seed)};common-draws") : Key;

    /// <summary>Every population that is drawn from.</summary>
    public IEnumerable<Population> Populations =>
        new[] { Population, Contamination?.Population, Censoring, Survey?.Auxiliary }.OfType<Population>();

    /// <summary>Every family whose code the draws run.</summary>
    public IEnumerable<Family> Families => Populations.SelectMany(population => population.Families);

    public SamplingRecord Record =>
        new(Population.Record, Dependence?.Record, Truncation, Contamination?.Record, Rounding, Censoring?.Record, Survey?.Record)
        {
            CommonDraws = CommonDraws,
        };

    /// <summary>Whether the top values of a sample cannot be drawn without the rest.</summary>
    public bool DrawsAll => Population.Script is not null || Dependence is not null || Contamination is not null || Censoring is not null;

    private bool IsRejective => Survey?.Survey.Design == DesignKind.Rejective;

    /// <summary>Roughly what one draw takes, if this many top values are read.</summary>
    public double Nanoseconds(int depth)
    {
        if (Survey is not null)
        {
            double perUnit = 30 + (IsRejective ? 35 : 0) + (Survey.Survey.Copula.HasDensity ? 40 : 0);
            return (Survey.RedrawsPopulation ? N * perUnit : 0) + depth * (IsRejective ? 35.0 : 15);
        }

        double perValue = Censoring is null ? 6 : 16;
        perValue += Dependence is null ? 0 : 50;
        perValue += Population.Script is null ? 0 : 300;
        perValue += 5 * Steps().Count() + 3 * Population.FixedParts.Count;
        return perValue * (DrawsAll ? N : depth);
    }

    /// <summary>Roughly what one thread's sampler holds.</summary>
    public double Bytes(int depth)
    {
        if (Survey is not null)
        {
            return N * (IsRejective ? 480.0 : 40);
        }

        double perValue = (Censoring is null ? 8 : 56) + 20 * Steps().Count() + 8 * Population.FixedParts.Count;
        return perValue * (DrawsAll ? N : depth);
    }

    /// <summary>The identities of the steps before censoring that are in use.</summary>
    private IEnumerable<string> Steps()
    {
        string?[] steps =
        [
            Dependence is null ? null : $"dependence={Dependence.Identity}",
            Truncation is { } limit ? $"truncation={Numbers.Exact(limit + 0.0)}" : null,
            Contamination is { } other ? $"contamination={Numbers.Exact(other.Share)}*{other.Population.Identity}" : null,
            Rounding is { } step ? $"rounding={Numbers.Exact(step)}" : null,
        ];
        return steps.OfType<string>();
    }
}
