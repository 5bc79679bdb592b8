namespace Tailsim.Distributions.Families;

internal static class FamilyCatalogue
{
    public static IReadOnlyList<Family> All { get; } =
    [
        GeneralisedPareto.Family,
        Burr.Family,
        ReverseBurr.Family,
        Weibull.Family,
        Gamma.Family,
        Normal.Family,
        TruncatedNormal.Family,
        StudentT.Family,
        Beta.Family,
        Pareto.Family,
        Frechet.Family,
        Weibull.Exponential,
        LogNormal.Family,
        Uniform.Family,
        HalfT.Family,
        Fisher.Family,
        InverseGamma.Family,
        GeneralisedExtremeValue.Family,
        LogGamma.Family,
        Burr.LogLogistic,
    ];
}
