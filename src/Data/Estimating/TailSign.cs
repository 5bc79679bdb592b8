using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>A rough γ with its 95% interval, by an estimator that holds for any tail, to tell which others suit the data.</summary>
internal sealed record TailSign(string Estimator, int K, double Gamma, double Lower, double Upper)
{
    // A larger k would only add bias and time.
    private const int MaxK = 10_000;
    private const int MinK = 10;

    /// <summary>At k = n^(2/3), or at a larger one that is given. Null where weights, ties or a limit leave no such estimate.</summary>
    public static TailSign? Of(RankedSample sample, bool isWeighted, int minK = 0)
    {
        bool isCensored = sample.HasStatus && sample.Observed.Contains(false);
        bool isLimited = isCensored ? FixedLimits.HideTheTop(sample) : CandidateScreen.IsCapped(sample.Values, []);
        int k = Math.Min(Math.Max(minK, (int)StableIndex.LeastK(sample.Count)), Math.Min(MaxK, sample.Count / 2));

        // A threshold among many equal values, such as zeros, is moved above them.
        int tied = sample.Values.LastIndexOf(sample.Values[k]) - sample.Values.IndexOf(sample.Values[k]);
        k = tied > k / 2 ? sample.Values.IndexOf(sample.Values[k]) - 1 : k;
        if (isWeighted || isLimited || k < MinK || SampleWarnings.Coarseness(sample.Values) is not null)
        {
            return null;
        }

        string name = isCensored ? "moment-efg" : "gp-ml";
        Outcome outcome = Probe.At(name, sample, PointAt(sample.Values, k));
        return double.IsNaN(outcome.Lower[0])
            ? null
            : new TailSign(name, (int)outcome.ChosenK[0], outcome.Estimates[0], outcome.Lower[0], outcome.Upper[0]);
    }

    /// <summary>On rounded data, a threshold on a step would shift every excess by half a step. So it goes between two steps.</summary>
    private static GridPoint PointAt(ReadOnlySpan<double> z, int k)
    {
        int above = Ranking.CountOver(z, z[k]);
        bool isOnStep = above > 0 && z.LastIndexOf(z[k]) > above;
        return isOnStep ? new GridPoint { Threshold = z[above - 1] / 2 + z[k] / 2 } : new GridPoint(k, null);
    }

    public override string ToString() =>
        $"{Estimator} at k = {Numbers.Count(K)} puts γ between {Numbers.Fixed(Lower, 2)} and {Numbers.Fixed(Upper, 2)}";
}
