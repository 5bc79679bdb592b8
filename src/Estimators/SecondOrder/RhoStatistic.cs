using Tailsim.Estimators.Gamma;
using Tailsim.Numerics;

namespace Tailsim.Estimators.SecondOrder;

/// <summary>
/// ρ̂ = −|3(T − 1)/(T − 3)| (Fraga Alves, Gomes and de Haan 2003). With a = M₁, b = (M₂/2)^(1/2) and c = (M₃/6)^(1/3),
/// T is log(a/b)/log(b/c) for tau = 0, and (a − b)/(b − c) for tau = 1. Holds one thread's buffers.
/// </summary>
internal sealed class RhoStatistic
{
    private static readonly SharedTable<int, int> TauByPositives = new();

    private readonly LogExcessMoments moments = new(CensoringTreatment.None, [1, 2, 3]);
    private double[] estimates = [];
    private int[] stretchBuffer = [];

    /// <summary>At each k of a grid whose thresholds are positive. The result is overwritten by the next call.</summary>
    public Span<double> Along(RankedSample sample, ReadOnlySpan<int> grid, int tau)
    {
        moments.Compute(sample, grid);
        return FromMoments(grid.Length, tau);
    }

    /// <summary>The tau whose path varies less about its median over k = ⌊n₊^0.995⌋ … ⌊n₊^0.999⌋; 0 on a tie.</summary>
    public int SteadierTau(RankedSample sample)
    {
        int n = sample.Original.Positives;
        Dictionary<int, int> known = TauByPositives.Of(sample);
        if (n > 2 && !known.ContainsKey(n))
        {
            ReadOnlySpan<int> stretch = Stretch(n);
            moments.Compute(sample.Original, stretch);
            double spread0 = SquaresAboutMedian(FromMoments(stretch.Length, tau: 0));
            double spread1 = SquaresAboutMedian(FromMoments(stretch.Length, tau: 1));
            known[n] = spread1 < spread0 ? 1 : 0;
        }

        return known.GetValueOrDefault(n);
    }

    private static double Rho(ReadOnlySpan<double> m, int tau)
    {
        double a = m[0];
        double b = Math.Sqrt(m[1] / 2);
        double c = Math.Cbrt(m[2] / 6);
        double t = tau == 0 ? Math.Log(a / b) / Math.Log(b / c) : (a - b) / (b - c);
        double rho = -Math.Abs(3 * (t - 1) / (t - 3));
        return double.IsFinite(rho) ? rho : Causes.Encode(Cause.ZeroDenominator);
    }

    private static double SquaresAboutMedian(Span<double> path)
    {
        path.Sort();
        double median = Selection.Quantile(path, 0.5);
        double sum = 0;
        foreach (double rho in path)
        {
            sum += (rho - median) * (rho - median);
        }

        return sum;
    }

    private Span<double> FromMoments(int count, int tau)
    {
        Span<double> path = Buffers.Take(ref estimates, count);
        for (int i = 0; i < count; i++)
        {
            path[i] = Rho(moments.At(i), tau);
        }

        return path;
    }

    private Span<int> Stretch(int n)
    {
        int last = (int)Math.Pow(n, 0.999);
        int first = Math.Min((int)Math.Pow(n, 0.995), last - 1);
        Span<int> stretch = Buffers.Take(ref stretchBuffer, last - first + 1);
        for (int i = 0; i < stretch.Length; i++)
        {
            stretch[i] = first + i;
        }

        return stretch;
    }
}
