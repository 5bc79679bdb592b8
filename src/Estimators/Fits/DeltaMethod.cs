using Tailsim.Numerics;

namespace Tailsim.Estimators.Fits;

/// <summary>
/// For a function f of a fit θ̂ with covariance Σ, the standard error is se = √(∇f′Σ∇f), and the interval is the range of f between
/// θ̂ − z·Σ∇f/se and θ̂ + z·Σ∇f/se. To first order that is f(θ̂) ± z·se; but it follows the skew of an extrapolation, and holds
/// only values that f can take.
/// </summary>
internal static class DeltaMethod
{
    private const int Parts = 32;

    /// <summary>A function of a fit's parameters, near that fit.</summary>
    public interface IFunction
    {
        /// <summary>Its value at the fit moved by this step.</summary>
        double At(FitVector step);

        FitVector Gradient();
    }

    /// <summary>Records the estimate, with its standard error and bounds unless the covariance or the gradient is NaN.</summary>
    public static void Record<TFunction>(TFunction function, FitCovariance covariance, double z, EstimatePath path, int position)
        where TFunction : IFunction
    {
        double estimate = function.At(default);
        FitVector gradient = function.Gradient();

        // Scaled first, since the square of a far quantile or probability can leave the range of a double.
        double size = Math.Abs(gradient.Gamma) + Math.Abs(gradient.LogScale) + Math.Abs(gradient.Position);
        FitVector unit = gradient * (1 / size);
        FitVector direction = covariance.Times(unit);
        double unitError = Math.Sqrt(unit.Dot(direction));
        path.Set(position, estimate, size * unitError);
        if (unitError > 0)
        {
            FitVector step = direction * (z / unitError);
            path.SetBounds(position, Farthest(function, estimate, step, sign: -1), Farthest(function, estimate, step, sign: 1));
        }
    }

    /// <summary>(exp(γx) − 1)/γ, and its derivative in γ: by a series where the difference would cancel.</summary>
    public static (double Value, double Slope) BoxCoxWithSlope(double x, double gamma)
    {
        double y = gamma * x;
        double value = Elementary.BoxCox(x, gamma);
        double slope = Math.Abs(y) < 1e-4 ? x * x * (0.5 + y / 3 + y * y / 8) : (x + y * value - value) / gamma;
        return (value, slope);
    }

    /// <summary>The bound on one side. It is at the end of the step, unless f turns back on the way, as it can with few values.</summary>
    private static double Farthest<TFunction>(TFunction function, double estimate, FitVector step, double sign)
        where TFunction : IFunction
    {
        double Outward(int part) => sign * function.At(step * (sign * part / Parts));
        double farthest = Outward(Parts);
        if (farthest < sign * estimate || farthest < Outward(Parts - 1))
        {
            for (int part = 0; part < Parts; part++)
            {
                farthest = Math.Max(farthest, Outward(part));
            }
        }

        return sign * farthest;
    }
}
