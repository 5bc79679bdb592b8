using System.Runtime.CompilerServices;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// The moments M_a = Σ w_i·e_i^a of the log-excesses e_i = log(z_i/z_(k+1)), along a grid.
/// Kaplan–Meier weights need only the top k: since n·S_(k+1)·G_k = k, the weight δ_i/(G_i·n·S_(k+1)) equals
/// δ_i·g_i/(k·g_k), with g_i = G₁/G_i. Leurgans's are the same with δ₁ set to 1.
/// </summary>
internal sealed class LogExcessMoments(CensoringTreatment treatment, double[] orders)
{
    private const int HighestShifted = 32;

    private readonly bool wholeOrders = orders.All(order => double.IsInteger(order) && order <= HighestShifted);
    private double[] moments = [];
    private double[] weights = [];
    private double[] totals = [];
    private double[] logExcesses = [];

    /// <summary>The moments of the given orders at one position of the grid.</summary>
    public ReadOnlySpan<double> At(int position) => moments.AsSpan(position * orders.Length, orders.Length);

    public void Compute(RankedSample sample, ReadOnlySpan<int> grid)
    {
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        Buffers.Take(ref moments, grid.Length * orders.Length);
        Weigh(sample, spacings.Length);
        if (wholeOrders)
        {
            ByShifting(spacings, grid);
        }
        else
        {
            ByDefinition(spacings, grid);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(RankedSample sample, int top)
    {
        Span<double> weight = Buffers.Take(ref weights, top);
        Span<double> total = Buffers.Take(ref totals, top);
        bool reweighs = treatment is CensoringTreatment.KaplanMeier or CensoringTreatment.Leurgans;
        ReadOnlySpan<bool> observed = reweighs ? sample.Observed : [];
        double g = 1;
        for (int i = 1; i <= top; i++)
        {
            int delta = !reweighs || observed[i - 1] ? 1 : 0;
            g *= i > 1 ? 1 - (1.0 - delta) / i : 1;
            weight[i - 1] = i == 1 && treatment == CensoringTreatment.Leurgans ? 1 : delta * g;
            total[i - 1] = i * g;
        }
    }

    /// <summary>Lowering the threshold by d turns Σw·e^a into Σw·(e + d)^a: a binomial shift whose terms are all positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ByShifting(ReadOnlySpan<double> spacings, ReadOnlySpan<int> grid)
    {
        Span<double> sums = stackalloc double[(int)orders[^1] + 1];
        for (int position = 0, i = 0; position < grid.Length; position++)
        {
            for (; i < grid[position]; i++)
            {
                sums[0] += weights[i];
                double d = spacings[i];
                for (int lowest = 1; lowest < sums.Length; lowest++)
                {
                    for (int a = sums.Length - 1; a >= lowest; a--)
                    {
                        sums[a] += d * sums[a - 1];
                    }
                }
            }

            for (int o = 0; o < orders.Length; o++)
            {
                moments[position * orders.Length + o] = sums[(int)orders[o]] / totals[i - 1];
            }
        }
    }

    /// <summary>Fractional orders have no recurrence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ByDefinition(ReadOnlySpan<double> spacings, ReadOnlySpan<int> grid)
    {
        for (int position = 0; position < grid.Length; position++)
        {
            int k = grid[position];
            Span<double> logs = Buffers.Take(ref logExcesses, k);
            double excess = 0;
            for (int i = k - 1; i >= 0; i--)
            {
                logs[i] = excess += spacings[i];
            }

            Elementary.Log(logs);
            for (int o = 0; o < orders.Length; o++)
            {
                double sum = 0;
                for (int i = 0; i < k; i++)
                {
                    sum += weights[i] * Math.Exp(orders[o] * logs[i]);
                }

                moments[position * orders.Length + o] = sum / totals[k - 1];
            }
        }
    }
}
