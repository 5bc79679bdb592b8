using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// The generalised Pareto profile log-likelihood, per excess, of excesses y scaled to a largest of 1, as a function
/// of s = log(1 + t). With γ = mean log(1 + ty) and u = mean 1/(1 + ty), it is log(t/γ) − γ − 1, and its slope has
/// the sign of h = u(1 + γ) − 1.
/// </summary>
internal sealed class GpProfile
{
    /// <summary>The largest s at which no product overflows.</summary>
    public const double MaxPosition = 600;

    // h vanishes like t², so this near 0 it comes from a series.
    private const double SeriesBelow = 1.0 / 64;

    private double[] excesses = [];
    private double[] weights = [];
    private double[] halfLogs = [];
    private int length;
    private int count;
    private bool weighted;
    private double lastPosition;
    private Point last;

    public void Load(ReadOnlySpan<double> top, double threshold) => Load(top, threshold, top[0]);

    /// <summary>Loads some of a sample's values, in units of the excess of the sample's largest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<double> top, double threshold, double largest)
    {
        Span<double> y = Start(top.Length, top.Length, isWeighted: false);
        double scale = 1 / (largest - threshold);
        ReadOnlySpan<Vector256<double>> from = top.Vectors();
        Span<Vector256<double>> to = y.Vectors()[..from.Length];
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = (from[i] - Vector256.Create(threshold)) * scale;
        }

        for (int i = from.Length * Elementary.Lanes; i < top.Length; i++)
        {
            y[i] = (top[i] - threshold) * scale;
        }
    }

    /// <summary>Stands in for the sample with a few dozen weighted points: single ones at both ends, wider groups between.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LoadThinned(ReadOnlySpan<double> top, double threshold)
    {
        const int Room = 160;
        Span<double> y = Buffers.Take(ref excesses, Room);
        Span<double> w = Buffers.Take(ref weights, Room);
        int groups = 0;
        int from = 0;
        while (from < top.Length)
        {
            int size = Math.Clamp(Math.Min(from / 2, (top.Length - from) / 2), 1, top.Length / 16);
            y[groups] = ((top[from + (size - 1) / 2] - threshold) + (top[from + size / 2] - threshold)) / 2 / (top[0] - threshold);
            w[groups] = size;
            from += size;
            groups++;
        }

        Start(groups, top.Length, isWeighted: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TAt(double s) => Math.Abs(s) < 0.5 ? Elementary.Expm1(s) : Math.Exp(s) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point At(double s)
    {
        if (s != lastPosition)
        {
            double t = TAt(s);
            last = Math.Abs(t) < SeriesBelow ? NearZero(t) : FromSums(t, SumsAt(t));
            lastPosition = s;
        }

        return last;
    }

    /// <summary>The part of <see cref="At"/> that a scan needs. Its steps wait for each other, so the rest is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Slope, double StepWithoutTurn) SlopeAt(double s)
    {
        double t = TAt(s);
        return Math.Abs(t) < SeriesBelow ? (NearZero(t).Slope, 0) : SlopeFrom(t, SumsAt(t));
    }

    /// <summary>
    /// The γ for which this t gives the best scale, which is 1/u − 1, and its log-likelihood per excess.
    /// With b = mean y/(1 + ty) = (1 − u)/t, that scale is b/u, and nothing is singular at t = 0.
    /// </summary>
    public (double Gamma, double LogLikelihood) WithBestScale(double s)
    {
        Point point = At(s);
        double t = TAt(s);
        double b = point.GammaSlope / (1 + t);
        double u = 1 - t * b;
        return (t * b / u, -Math.Log(b / u) - point.Scale / b);
    }

    /// <summary>Σ log(1 + ty) and Σ y/(1 + ty).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sums SumsAt(double t) => weighted ? WithLogs(t) : WithProducts(t);

    /// <summary>Pads with zeros to whole pairs of vectors; an excess of 0 adds nothing to any sum.</summary>
    private Span<double> Start(int points, int excessCount, bool isWeighted)
    {
        length = (points + 7) & ~7;
        count = excessCount;
        weighted = isWeighted;
        lastPosition = double.NaN;
        Span<double> y = Buffers.Take(ref excesses, length);
        y[points..].Clear();
        return y;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sums WithProducts(double t)
    {
        ReadOnlySpan<VectorPair> y = MemoryMarshal.Cast<double, VectorPair>(excesses.AsSpan(0, length));
        int run = LogProduct.SafeRun(1 + t, 1 + t) / 2;
        if (run == 0)
        {
            return WithLogs(t);
        }

        Vector256<double> one = Vector256<double>.One;
        Vector256<double> ts = Vector256.Create(t);
        Vector256<double> share = default;
        LogProduct product = new();
        for (int from = 0; from < y.Length; from += run)
        {
            foreach (ref readonly VectorPair pair in y.Slice(from, Math.Min(run, y.Length - from)))
            {
                // Two terms y/(1 + ty) share one division.
                Vector256<double> a = Vector256.MultiplyAddEstimate(ts, pair.A, one);
                Vector256<double> b = Vector256.MultiplyAddEstimate(ts, pair.B, one);
                Vector256<double> both = a * b;
                share += Vector256.MultiplyAddEstimate(pair.A, b, pair.B * a) / both;
                product.Multiply(both);
            }

            product.Normalise();
        }

        return new Sums(Vector256.Sum(product.Log()), Vector256.Sum(share));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sums WithLogs(double t)
    {
        ReadOnlySpan<Vector256<double>> y = excesses.AsSpan(0, length).Vectors();
        ReadOnlySpan<Vector256<double>> w = weighted ? weights.AsSpan(0, length).Vectors() : [];
        Span<Vector256<double>> reduced = Buffers.Take(ref halfLogs, 2 * length).Vectors();
        Vector256<double> logs = default;
        Vector256<double> share = default;

        // Short loops keep more work in flight than one long one, and the scan waits for the result.
        for (int i = 0; i < y.Length; i++)
        {
            reduced[2 * i] = VectorLog.Reduce(Vector256<double>.One + y[i] * t, out Vector256<double> exponent);
            reduced[2 * i + 1] = exponent;
        }

        for (int i = 0; i < y.Length; i++)
        {
            Vector256<double> weight = i < w.Length ? w[i] : Vector256<double>.One;
            logs += weight * VectorLog.Finish(reduced[2 * i], reduced[2 * i + 1]);
            share += weight * y[i] / (Vector256<double>.One + y[i] * t);
        }

        return new Sums(Vector256.Sum(logs), Vector256.Sum(share));
    }

    /// <summary>Uses (log(1 + x) − x/(1 + x))/x² = Σ (−x)^j·(j + 1)/(j + 2), which leaves no cancellation at t = 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Point NearZero(double t)
    {
        ReadOnlySpan<double> coefficients = [9.0 / 10, 8.0 / 9, 7.0 / 8, 6.0 / 7, 5.0 / 6, 4.0 / 5, 3.0 / 4, 2.0 / 3, 1.0 / 2];
        Vector256<double> rest = default;
        Vector256<double> share = default;
        for (int i = 0; i < length / Elementary.Lanes; i++)
        {
            Vector256<double> y = Vector256.Create(excesses, i * Elementary.Lanes);
            Vector256<double> wy = Weights(i) * y;
            Vector256<double> x = y * -t;
            Vector256<double> series = default;
            foreach (double coefficient in coefficients)
            {
                series = Vector256.MultiplyAddEstimate(series, x, Vector256.Create(coefficient));
            }

            rest += wy * y * series;
            share += wy / (Vector256<double>.One - x);
        }

        double a = Vector256.Sum(rest) / count;
        double b = Vector256.Sum(share) / count;
        double scale = b + t * a;
        return new Point(t * scale, scale, (1 + t) * (a - b * scale) / scale, (1 + t) * b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Weights(int i) => weighted ? Vector256.Create(weights, i * Elementary.Lanes) : Vector256<double>.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point FromSums(double t, Sums sums)
    {
        double gamma = sums.Logs / count;
        return new Point(gamma, gamma / t, SlopeFrom(t, sums).Slope, (1 + t) * sums.Shares / count);
    }

    /// <summary>The slope keeps its sign for at least that step to the right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Slope, double StepWithoutTurn) SlopeFrom(double t, Sums sums)
    {
        double gamma = sums.Logs / count;
        double complement = t * sums.Shares / count;
        double h = gamma - complement * (1 + gamma);

        // As s rises by d, u falls by a factor of at most exp(d), and γ rises by at most d.
        double step = h > 0 ? 2 * h / (2 + h) : -h / Math.Max(1 - complement, 1e-9);
        return ((1 + t) / t * h / gamma, step);
    }

    /// <summary>The fit at one s. GammaSlope is dγ/ds.</summary>
    public readonly record struct Point(double Gamma, double Scale, double Slope, double GammaSlope)
    {
        public double LogLikelihood => -Math.Log(Scale) - Gamma - 1;
    }

    private readonly record struct Sums(double Logs, double Shares);

    private readonly record struct VectorPair(Vector256<double> A, Vector256<double> B);
}
