using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// The GEV profile log-likelihood, per maximum, of values y from 0 to 1, as a function of s = log(1 + t). For given t,
/// v = log(1 + ty)/s is Gumbel, with a scale β that solves β = mean(v) − Σv·exp(−v/β)/Σexp(−v/β); and then γ = sβ.
/// </summary>
internal sealed class GevProfile
{
    // The slope divides by s, so it is taken this far from 0, where rounding and the shift cost about the same.
    private const double LeastPosition = 1e-8;

    // After a Newton step of this relative size, the error is about its square.
    private const double LastStep = 1e-5;

    private const int MaxSteps = 100;

    private double[] values = [];
    private double[] reduced = [];
    private double[] reducedSlopes = [];
    private int count;
    private int length;
    private double scaleOverMean;

    /// <summary>Pads with zeros to whole vectors. A zero adds 1 to the sum of weights, and nothing to any other.</summary>
    public void Load(ReadOnlySpan<double> y)
    {
        count = y.Length;
        length = (count + Elementary.Lanes - 1) / Elementary.Lanes * Elementary.Lanes;
        scaleOverMean = 0.5;
        Span<double> padded = Buffers.Take(ref values, length);
        y.CopyTo(padded);
        padded[count..].Clear();
        Buffers.Take(ref reduced, length);
        Buffers.Take(ref reducedSlopes, length);
    }

    public Point At(double position)
    {
        double s = Math.Abs(position) < LeastPosition ? LeastPosition : position;
        double t = Elementary.Expm1(s);
        (double mean, double meanSlope) = Reduce(s, t);
        Gumbel gumbel = FitGumbel(mean);

        // β and the location are at their best, so only the direct effect of s counts.
        double jacobianSlope = (1 + t) / t - 1 / s - (mean + s * meanSlope);
        double slope = jacobianSlope - (meanSlope - gumbel.WeightedSlope) / gumbel.Scale;
        return new Point(s, slope, mean, gumbel);
    }

    /// <summary>The Gumbel fit with a given scale and the best location, at the s of the last call to <see cref="At"/>.</summary>
    public Gumbel WithScale(double scale)
    {
        Weighted weighted = Weigh(scale);
        return new Gumbel(scale, weighted.MeanWeight, weighted.Slope);
    }

    /// <summary>Fills in v and dv/ds, and gives their means.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Mean, double MeanSlope) Reduce(double s, double t)
    {
        ReadOnlySpan<Vector256<double>> y = values.AsSpan(0, length).Vectors();
        Span<Vector256<double>> v = reduced.AsSpan(0, length).Vectors();
        Span<Vector256<double>> slopes = reducedSlopes.AsSpan(0, length).Vectors();
        for (int i = 0; i < y.Length; i++)
        {
            v[i] = y[i] * t;
        }

        Elementary.Log1p(reduced.AsSpan(0, length));
        double inverse = 1 / s;
        Vector256<double> sum = default;
        Vector256<double> slopeSum = default;
        for (int i = 0; i < y.Length; i++)
        {
            v[i] *= inverse;
            slopes[i] = (y[i] * (1 + t) / (Vector256<double>.One + y[i] * t) - v[i]) * inverse;
            sum += v[i];
            slopeSum += slopes[i];
        }

        return (Vector256.Sum(sum) / count, Vector256.Sum(slopeSum) / count);
    }

    /// <summary>Newton's method from the last fit, kept within a bracket of the one root.</summary>
    private Gumbel FitGumbel(double mean)
    {
        double below = 0;
        double above = mean;
        double scale = scaleOverMean * mean;
        for (int steps = 0; ; steps++)
        {
            Weighted weighted = Weigh(scale);
            double step = (mean - weighted.Mean - scale) / (1 + weighted.Variance / (scale * scale));
            if (Math.Abs(step) <= LastStep * scale || steps == MaxSteps)
            {
                // The last step is carried through the sums to first order, which saves a pass.
                double rateStep = 1 / (scale + step) - 1 / scale;
                scaleOverMean = (scale + step) / mean;
                double meanWeight = weighted.MeanWeight * (1 - rateStep * weighted.Mean);
                return new Gumbel(scale + step, meanWeight, weighted.Slope - rateStep * weighted.Covariance);
            }

            (below, above) = step > 0 ? (scale, above) : (below, scale);
            scale = scale + step > below && scale + step <= above ? scale + step : (below + above) / 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Weighted Weigh(double scale)
    {
        ReadOnlySpan<Vector256<double>> v = reduced.AsSpan(0, length).Vectors();
        ReadOnlySpan<Vector256<double>> slopes = reducedSlopes.AsSpan(0, length).Vectors();
        double rate = -1 / scale;
        Vector256<double> weights = default;
        Vector256<double> firsts = default;
        Vector256<double> seconds = default;
        Vector256<double> slopeSum = default;
        Vector256<double> products = default;
        for (int i = 0; i < v.Length; i++)
        {
            Vector256<double> weight = Vector256.Exp(v[i] * rate);
            Vector256<double> first = weight * v[i];
            weights += weight;
            firsts += first;
            seconds += first * v[i];
            slopeSum += weight * slopes[i];
            products += first * slopes[i];
        }

        double total = Vector256.Sum(weights) - (length - count);
        double mean = Vector256.Sum(firsts) / total;
        double slope = Vector256.Sum(slopeSum) / total;
        double variance = Vector256.Sum(seconds) / total - mean * mean;
        return new Weighted(total / count, mean, variance, slope, Covariance: Vector256.Sum(products) / total - mean * slope);
    }

    /// <summary>The Gumbel fit to v: β, the mean of the weights exp(−v/β), and the weighted mean of dv/ds.</summary>
    public readonly record struct Gumbel(double Scale, double MeanWeight, double WeightedSlope)
    {
        public double Location => -Scale * Math.Log(MeanWeight);
    }

    /// <summary>The best GEV fit at one s, with the slope of the profile there and the mean of v.</summary>
    public readonly record struct Point(double Position, double Slope, double Mean, Gumbel Gumbel)
    {
        public double Gamma => Position * Gumbel.Scale;

        public double Scale => Gamma / T * Math.Exp(Position * Gumbel.Location);

        public double Location => Elementary.Expm1(Position * Gumbel.Location) / T;

        public double LogLikelihood => Math.Log(T / Gamma) - Position * Mean - (Mean - Gumbel.Location) / Gumbel.Scale - 1;

        private double T => Elementary.Expm1(Position);
    }

    /// <summary>Under the weights exp(−v/β): the mean and variance of v, the mean of dv/ds, and their covariance.</summary>
    private readonly record struct Weighted(double MeanWeight, double Mean, double Variance, double Slope, double Covariance);
}
