using System.Runtime.CompilerServices;
using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators;

/// <summary>Receives an estimator's estimates over a grid.</summary>
public sealed class EstimatePath
{
    private double[] estimates = [];
    private double[] errors = [];
    private EstimateDetails[] details = [];

    internal EstimatePath() { }

    internal int Length { get; private set; }

    /// <summary>An undefined estimate carries its cause: see <see cref="Causes"/>.</summary>
    internal Span<double> Estimates => estimates.AsSpan(0, Length);

    /// <summary>NaN where an estimate has no standard error.</summary>
    internal Span<double> StandardErrors => errors.AsSpan(0, Length);

    /// <summary>The standard errors are those of the estimates' logarithms.</summary>
    internal bool ErrorsAreOnLogScale { get; set; }

    /// <summary>The level of the bounds that an estimator gives itself.</summary>
    internal double Level { get; set; } = ConfidenceLevel.Usual;

    /// <summary>Asks the estimator for the bounds of the profile likelihood interval.</summary>
    internal bool WantsProfile { get; set; }

    /// <summary>Asks the estimator for the standard errors of its paper's limit theorem.</summary>
    internal bool WantsAsymptotic { get; set; }

    internal bool HasDetails { get; private set; }

    /// <summary>Records an estimate. One that is not finite is counted as undefined.</summary>
    /// <param name="position">The position in the grid.</param>
    /// <param name="estimate">The estimate.</param>
    /// <param name="standardError">Gives a Gaussian interval and so a coverage; NaN for none.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int position, double estimate, double standardError = double.NaN)
    {
        if (double.IsFinite(estimate))
        {
            estimates[position] = estimate;
            errors[position] = standardError;
        }
        else
        {
            SetUndefined(position, Cause.NotFinite);
        }
    }

    /// <summary>Records that there is no estimate at this position of the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetUndefined(int position, Cause cause)
    {
        estimates[position] = Causes.Encode(cause);
        errors[position] = double.NaN;
    }

    /// <summary>Records an interval at <see cref="Level"/>, which replaces the Gaussian one.</summary>
    internal void SetBounds(int position, double lower, double upper)
    {
        Details(position).Lower = lower;
        Details(position).Upper = upper;
    }

    /// <summary>The details at one position, to read or set. They are allocated on first use.</summary>
    internal ref EstimateDetails Details(int position)
    {
        if (!HasDetails)
        {
            Buffers.Take(ref details, Length).Fill(new EstimateDetails());
            HasDetails = true;
        }

        return ref details[position];
    }

    /// <summary>Records numerators[k]/denominators[k] for each k, with that times relativeErrors[k] as its standard error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void SetRatios(
        ReadOnlySpan<int> grid,
        ReadOnlySpan<double> numerators,
        ReadOnlySpan<double> denominators,
        ReadOnlySpan<double> relativeErrors
    )
    {
        int done = ConsecutiveRatios.Divide(grid, numerators, denominators, relativeErrors, Estimates, StandardErrors);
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

    internal void SetUndefined(Range positions, Cause cause)
    {
        Estimates[positions].Fill(Causes.Encode(cause));
        StandardErrors[positions].Fill(double.NaN);
    }

    internal void SetUndefinedFrom(int position, Cause cause) => SetUndefined(position.., cause);

    /// <summary>Copies the estimate, error and details at one position of another path, or of this one.</summary>
    internal void Copy(int position, EstimatePath source, int sourcePosition)
    {
        estimates[position] = source.estimates[sourcePosition];
        errors[position] = source.errors[sourcePosition];
        ErrorsAreOnLogScale |= source.ErrorsAreOnLogScale;
        if (source.HasDetails)
        {
            Details(position) = source.details[sourcePosition];
        }
    }

    internal void Reset(int length)
    {
        Buffers.Take(ref estimates, length);
        Buffers.Take(ref errors, length);
        Length = length;
        ErrorsAreOnLogScale = false;
        HasDetails = false;
        SetUndefinedFrom(0, Cause.NotFinite);
    }

    internal bool IsDefined(int position) => !double.IsNaN(estimates[position]);

    /// <summary>The estimator's own bounds, or else z standard errors to either side; NaN where there is neither.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal (double Lower, double Upper) Interval(int position, double z = Elementary.Z95)
    {
        if (HasDetails && details[position].HasBounds && IsDefined(position))
        {
            return (details[position].Lower, details[position].Upper);
        }

        double estimate = estimates[position];
        double reach = z * errors[position];
        return ErrorsAreOnLogScale ? (estimate * Math.Exp(-reach), estimate * Math.Exp(reach)) : (estimate - reach, estimate + reach);
    }
}
