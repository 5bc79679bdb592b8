using Tailsim.Distributions.Families;

namespace Tailsim.Analysis.Spreads;

/// <summary>Where the ordered values of a standard normal sample are expected, as in R's qqnorm.</summary>
internal static class NormalScores
{
    /// <summary>The rank runs from 1 to the count.</summary>
    public static double Of(int rank, int count)
    {
        double offset = count <= 10 ? 3.0 / 8 : 0.5;
        return -Normal.Standard.Quantile((rank - offset) / (count + 1 - 2 * offset));
    }

    public static int NearestRank(double score, int count) => (int)Math.Round(Normal.Standard.Survival(-score) * count + 0.5);
}
