namespace Tailsim.Simulation.Plans;

/// <summary>How a setting's samples are drawn, as run.json stores it. A step that is not used is null.</summary>
internal sealed record SamplingRecord(
    Named Population,
    Named? Dependence = null,
    double? Truncation = null,
    ShareRecord? Contamination = null,
    double? Rounding = null,
    Named? Censoring = null,
    SurveyRecord? Survey = null
)
{
    public bool CommonDraws { get; init; }

    /// <summary>The population and the steps before censoring.</summary>
    public string DescribeUncensored()
    {
        string?[] clauses =
        [
            Population.ToString(),
            Dependence is null ? null : $"in a series of {Dependence}",
            Truncation is { } limit ? $"truncated at {Numbers.Short(limit, 6)}" : null,
            Contamination is { } other ? $"{Numbers.Short(100 * other.Share)}% replaced by {other.Population}" : null,
            Rounding is { } step ? $"rounded to multiples of {Numbers.Short(step, 6)}" : null,
        ];
        return string.Join(", ", clauses.OfType<string>());
    }

    /// <summary>The population and every step but a survey.</summary>
    public override string ToString() => Censoring is null ? DescribeUncensored() : $"{DescribeUncensored()}, censored by {Censoring}";
}

/// <summary>A survey as run.json stores it. A key that its rule of inclusion does not take is null.</summary>
internal sealed record SurveyRecord(
    string Design,
    string Inclusion,
    double? Fraction,
    double? Floor,
    Named? Auxiliary,
    Named Copula,
    bool RedrawsPopulation
)
{
    public IEnumerable<string> Clauses()
    {
        string?[] clauses =
        [
            Design,
            $"{Inclusion} inclusion",
            Fraction is { } fraction ? $"fraction {Numbers.Short(fraction)}" : null,
            Floor is { } floor ? $"floor {Numbers.Short(floor)}" : null,
            Auxiliary is null ? null : $"auxiliary {Auxiliary}",
            $"{Copula} copula",
            RedrawsPopulation ? "redrawn population" : "fixed population",
        ];
        return clauses.OfType<string>();
    }

    public override string ToString() => string.Join(", ", Clauses());
}
