namespace Tailsim.Distributions.Surveys;

/// <summary>
/// How the auxiliary variable sets the Poisson probabilities: p = λ·size(v), clipped to [floor, 1], with λ such
/// that the mean of p is the sampling fraction, or 1 for a rule that takes no fraction.
/// </summary>
internal sealed record InclusionRule(string Name, string Summary, Func<Survey, double, double> Size)
{
    public static InclusionRule Equal { get; } = new("equal", "p = fraction", (_, _) => 1);

    public static InclusionRule Proportional { get; } =
        new("proportional", "p proportional to the auxiliary variable, capped at 1", (survey, v) => survey.AuxiliaryAt(v));

    public static InclusionRule Rank { get; } =
        new("rank", "p = max(v, floor), with v the auxiliary variable's percentile", (_, v) => v)
        {
            TakesFraction = false,
            TakesFloor = true,
        };

    public static InclusionRule Optimal { get; } =
        new("optimal", "p proportional to √c(v), within [floor, 1]: the least variance", (survey, v) =>
            Math.Sqrt(survey.Copula.TopDensity(v))
        )
        {
            TakesFloor = true,
        };

    public static IReadOnlyList<InclusionRule> All { get; } = [Equal, Proportional, Rank, Optimal];

    public bool TakesFraction { get; init; } = true;

    public bool TakesFloor { get; init; }
}
