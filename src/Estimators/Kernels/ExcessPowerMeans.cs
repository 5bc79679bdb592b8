using System.Runtime.CompilerServices;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Σ_(i≤k) w_i·e_i^a / total_k for some ascending orders a and each k of a grid, where e_i adds the spacings i to k.</summary>
internal sealed class ExcessPowerMeans(double[] orders)
{
    private const int HighestShifted = 32;

    private readonly bool wholeOrders = orders.All(order => double.IsInteger(order) && order <= HighestShifted);
    private double[] means = [];
    private double[] logExcesses = [];

    /// <summary>The means of the given orders at one position of the grid.</summary>
    public ReadOnlySpan<double> At(int position) => means.AsSpan(position * orders.Length, orders.Length);

    public void Compute(ReadOnlySpan<double> spacings, ReadOnlySpan<double> weights, ReadOnlySpan<double> totals, ReadOnlySpan<int> grid)
    {
        Buffers.Take(ref means, grid.Length * orders.Length);
        if (wholeOrders)
        {
            ByShifting(spacings, weights, totals, grid);
        }
        else
        {
            ByDefinition(spacings, weights, totals, grid);
        }
    }

    /// <summary>Lowering the threshold by d turns Σw·e^a into Σw·(e + d)^a: a binomial shift whose terms are all positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ByShifting(
        ReadOnlySpan<double> spacings,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<double> totals,
        ReadOnlySpan<int> grid
    )
    {
        Span<double> sums = stackalloc double[(int)orders[^1] + 1];
        int i = 0;
        for (int position = 0; position < grid.Length; position++)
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
                means[position * orders.Length + o] = sums[(int)orders[o]] / totals[i - 1];
            }
        }
    }

    /// <summary>Fractional orders have no recurrence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ByDefinition(
        ReadOnlySpan<double> spacings,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<double> totals,
        ReadOnlySpan<int> grid
    )
    {
        for (int position = 0; position < grid.Length; position++)
        {
            int k = grid[position];
            Span<double> logs = Buffers.Take(ref logExcesses, k);
            double excess = 0;
            for (int i = k - 1; i >= 0; i--)
            {
                excess += spacings[i];
                logs[i] = excess;
            }

            Elementary.Log(logs);
            for (int o = 0; o < orders.Length; o++)
            {
                double sum = 0;
                for (int i = 0; i < k; i++)
                {
                    sum += weights[i] * Math.Exp(orders[o] * logs[i]);
                }

                means[position * orders.Length + o] = sum / totals[k - 1];
            }
        }
    }
}
