using Tailsim.Estimators;

namespace Tailsim.Data.Estimating;

/// <summary>
/// The points of the Pareto QQ and mean excess plots. Both rest on the product-limit survival function, so they allow for censoring
/// and weights, and on complete data are the usual ones.
/// </summary>
internal sealed class TailPlots(RankedSample sample, bool isWeighted)
{
    // The plots are thinned beyond this rank: near rank i, they keep one point in i/Detail.
    private const int Detail = 1000;

    // A mean of fewer excesses is noise that would set the scale of the plot.
    private const int MinExcesses = 3;

    /// <summary>The top three quarters, as for the paths. The lowest values would take most of the QQ plot.</summary>
    private int Shown => (int)(0.75 * sample.Count);

    /// <summary>(−log S(z_i), log z_i) for the observed positive values. On complete data S(z_i) = i/(n + 1).</summary>
    public List<(double X, double Y)> ParetoQq() =>
        Hazards(Math.Min(Shown, sample.Positives), Detail).ConvertAll(point => (point.Hazard, Math.Log(point.Value)));

    /// <summary>(−log S(z_i), z_i) for the observed values among the top ones, ascending. Near rank i, one in i/detail is kept.</summary>
    public List<(double Hazard, double Value)> Hazards(int top, int detail)
    {
        double atRisk = Enumerable.Range(0, sample.Count).Sum(Weight);
        double meanWeight = atRisk / sample.Count;
        double level = 0;
        int lastKept = int.MaxValue;
        List<(double Hazard, double Value)> points = [];
        for (int i = sample.Count - 1; i >= 0; i--)
        {
            if (IsObserved(i))
            {
                level -= Math.Log(1 - Weight(i) / (atRisk + meanWeight));
            }

            if (IsObserved(i) && i < top && lastKept - i > i / detail)
            {
                points.Add((level, sample.Values[i]));
                lastKept = i;
            }

            atRisk -= Weight(i);
        }

        return points;
    }

    /// <summary>(u, the mean of X − u given X > u) at each u = z_(k+1). Under censoring, X is cut off at the maximum.</summary>
    public List<(double X, double Y)> MeanExcess()
    {
        ReadOnlySpan<double> z = sample.Values;
        double atRisk = 0;
        double excess = 0;
        int lastKept = 0;
        List<(double X, double Y)> points = [];
        for (int k = 1; k <= Shown; k++)
        {
            atRisk += Weight(k - 1);
            double survives = IsObserved(k - 1) ? 1 - Weight(k - 1) / atRisk : 1;
            excess = z[k - 1] - z[k] + survives * excess;
            if (k >= MinExcesses && z[k] < z[k - 1] && k - lastKept > k / Detail)
            {
                points.Add((z[k], excess));
                lastKept = k;
            }
        }

        return points;
    }

    private bool IsObserved(int rank) => !sample.HasStatus || sample.Observed[rank];

    private double Weight(int rank) => isWeighted ? sample.Weights[rank] : 1;
}
