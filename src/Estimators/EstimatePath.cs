using System.Runtime.CompilerServices;

namespace Tailsim.Estimators;

/// <summary>Receives an estimator's estimates over a grid.</summary>
public sealed class EstimatePath
{
    private double[] estimates = [], errors = [];

    internal EstimatePath()
    {
    }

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
        bool defined = double.IsFinite(estimate);
        estimates[position] = defined ? estimate : Causes.Encode(Cause.NotFinite);
        errors[position] = defined ? standardError : double.NaN;
    }

    /// <summary>Records that there is no estimate at this position of the grid.</summary>
    public void SetUndefined(int position, Cause cause) => (estimates[position], errors[position]) = (Causes.Encode(cause), double.NaN);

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
        double estimate = estimates[position], reach = Elementary.Z95 * errors[position];
        return ErrorsAreOnLogScale ? (estimate * Math.Exp(-reach), estimate * Math.Exp(reach)) : (estimate - reach, estimate + reach);
    }
}
