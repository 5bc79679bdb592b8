using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators;

/// <summary>Receives an estimator's estimates over a grid.</summary>
public sealed class EstimatePath
{
    private double[] estimates = [];
    private double[] errors = [];

    internal EstimatePath() { }

    internal int Length { get; private set; }

    /// <summary>Undefined ones carry their cause: see <see cref="Causes"/>.</summary>
    internal Span<double> Estimates => estimates.AsSpan(0, Length);

    /// <summary>NaN where there is none.</summary>
    internal Span<double> StandardErrors => errors.AsSpan(0, Length);

    /// <summary>The standard errors are those of the estimates' logarithms.</summary>
    internal bool ErrorsAreOnLogScale { get; set; }

    /// <summary>Records an estimate. One that is not finite is counted as undefined.</summary>
    /// <param name="position">The position in the grid.</param>
    /// <param name="estimate">The estimate.</param>
    /// <param name="standardError">Gives a Gaussian 95% interval and so a coverage; NaN for none.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int position, double estimate, double standardError = double.NaN)
    {
        if (double.IsFinite(estimate))
        {
            (estimates[position], errors[position]) = (estimate, standardError);
        }
        else
        {
            SetUndefined(position, Cause.NotFinite);
        }
    }

    /// <summary>Records that there is no estimate at this position of the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetUndefined(int position, Cause cause) => (estimates[position], errors[position]) = (Causes.Encode(cause), double.NaN);

    /// <summary>Records numerators[k]/denominators[k] for each k, with that times relativeErrors[k] as its standard error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void SetRatios(
        ReadOnlySpan<int> grid,
        ReadOnlySpan<double> numerators,
        ReadOnlySpan<double> denominators,
        ReadOnlySpan<double> relativeErrors
    )
    {
        int done = 0;
        if (grid.Length >= Elementary.Lanes)
        {
            ReadOnlySpan<Vector128<int>> ks = MemoryMarshal.Cast<int, Vector128<int>>(grid);
            done = SetConsecutiveRatios(
                ks,
                numerators[grid[0]..].Vectors(),
                denominators[grid[0]..].Vectors(),
                relativeErrors[grid[0]..].Vectors()
            );
        }

        for (int i = done; i < grid.Length; i++)
        {
            int k = grid[i];
            double ratio = numerators[k] / denominators[k];
            Set(i, ratio, ratio * relativeErrors[k]);
            if (denominators[k] == 0)
            {
                SetUndefined(i, Cause.ZeroDenominator);
            }
        }
    }

    internal void SetUndefinedFrom(int position, Cause cause)
    {
        Estimates[position..].Fill(Causes.Encode(cause));
        StandardErrors[position..].Fill(double.NaN);
    }

    internal void Reset(int length)
    {
        Buffers.Take(ref estimates, length);
        Buffers.Take(ref errors, length);
        Length = length;
        ErrorsAreOnLogScale = false;
        SetUndefinedFrom(0, Cause.NotFinite);
    }

    internal bool IsDefined(int position) => !double.IsNaN(estimates[position]);

    /// <summary>The Gaussian 95% interval; NaN where there is no standard error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal (double Lower, double Upper) Interval(int position)
    {
        double estimate = estimates[position];
        double reach = Elementary.Z95 * errors[position];
        return ErrorsAreOnLogScale ? (estimate * Math.Exp(-reach), estimate * Math.Exp(reach)) : (estimate - reach, estimate + reach);
    }

    /// <summary>Goes on while k rises by 1 and the ratios are finite, and returns how many positions it has set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SetConsecutiveRatios(
        ReadOnlySpan<Vector128<int>> grid,
        ReadOnlySpan<Vector256<double>> numerators,
        ReadOnlySpan<Vector256<double>> denominators,
        ReadOnlySpan<Vector256<double>> relativeErrors
    )
    {
        Span<Vector256<double>> ratios = Estimates.Vectors();
        Span<Vector256<double>> ratioErrors = StandardErrors.Vectors();
        Vector128<int> consecutive = Vector128.Create(grid[0][0]) + Vector128<int>.Indices;
        int i = 0;
        for (; i < grid.Length && grid[i] == consecutive; i++, consecutive += Vector128.Create(Elementary.Lanes))
        {
            Vector256<double> ratio = numerators[i] / denominators[i];
            if (!Vector256.LessThanAll(Vector256.Abs(ratio), Vector256.Create(double.PositiveInfinity)))
            {
                break;
            }

            (ratios[i], ratioErrors[i]) = (ratio, ratio * relativeErrors[i]);
        }

        return i * Elementary.Lanes;
    }
}
