namespace Tailsim.Estimators.Kernels;

/// <summary>The positions at either end of a grid at whose k a monotone table is 0.</summary>
internal static class GridEnds
{
    public static Range FirstWhereZero(ReadOnlySpan<int> grid, ReadOnlySpan<int> rising)
    {
        int end = 0;
        while (end < grid.Length && rising[grid[end]] == 0)
        {
            end++;
        }

        return ..end;
    }

    public static Range LastWhereZero(ReadOnlySpan<int> grid, ReadOnlySpan<double> falling)
    {
        int start = grid.Length;
        while (start > 0 && falling[grid[start - 1]] == 0)
        {
            start--;
        }

        return start..grid.Length;
    }
}
