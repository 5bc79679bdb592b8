using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Surveys;

/// <summary>
/// Exact inclusion probabilities of rejective sampling, π = p·P(the others number n − 1)/P(size = n), by Fourier
/// inversion of the Poisson size's distribution. Each is computed when first asked for.
/// </summary>
internal sealed class RejectiveInclusion
{
    // Aliased mass and dropped frequencies are both below exp(−42), or 6e-19.
    private const double LogAccuracy = 42;
    private const int FrequenciesInPass = 2 * Elementary.Lanes;

    private double[] p = [];
    private double[] known = [];
    private Complex[] rotations = [];
    private Complex[] terms = [];
    private int frequencies;
    private double sizeProbability;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(double[] probabilities, int size)
    {
        p = probabilities;
        Buffers.Take(ref known, p.Length).Fill(double.NaN);
        double variance = VarianceOfSize(p);

        // Bernstein's inequality bounds the mass a period away. An odd period avoids t = π, where a factor can vanish.
        int period = (int)(LogAccuracy / 3 + Math.Sqrt(LogAccuracy * LogAccuracy / 9 + 2 * LogAccuracy * variance) + 3) | 1;

        // The characteristic function is at most exp(−variance·(1 − cos t)).
        frequencies = Math.Min(period / 2, (int)(Math.Acos(Math.Max(-1, 1 - LogAccuracy / variance)) * period / Math.Tau) + 1);
        int inWholePasses = (frequencies + FrequenciesInPass - 1) / FrequenciesInPass * FrequenciesInPass;
        Span<Complex> rotation = Buffers.Take(ref rotations, inWholePasses);
        Span<Complex> term = Buffers.Take(ref terms, inWholePasses);
        rotation.Fill(Complex.One);
        term.Clear();
        for (int f = 0; f < frequencies; f++)
        {
            rotation[f] = Turn(f + 1, period);
            term[f] = Complex.Conjugate(Turn((f + 1L) * size % period, period));
        }

        for (int f = 0; f < frequencies; f += FrequenciesInPass)
        {
            MultiplyByAllFactors(p, rotation[f..], term[f..]);
        }

        sizeProbability = 1;
        foreach (Complex value in term[..frequencies])
        {
            sizeProbability += 2 * value.Real;
        }
    }

    public double Of(int unit)
    {
        if (double.IsNaN(known[unit]))
        {
            known[unit] = Compute(p[unit]);
        }

        return known[unit];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double VarianceOfSize(ReadOnlySpan<double> p)
    {
        double variance = 0;
        foreach (double probability in p)
        {
            variance += probability * (1 - probability);
        }

        return variance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyByAllFactors(ReadOnlySpan<double> p, ReadOnlySpan<Complex> rotations, Span<Complex> terms)
    {
        var low = FourComplex.Of(terms);
        var high = FourComplex.Of(terms[Elementary.Lanes..]);
        var lowRotation = FourComplex.Of(rotations);
        var highRotation = FourComplex.Of(rotations[Elementary.Lanes..]);
        foreach (double probability in p)
        {
            Vector256<double> probabilities = Vector256.Create(probability);
            low = low.TimesFactor(probabilities, lowRotation);
            high = high.TimesFactor(probabilities, highRotation);
        }

        low.CopyTo(terms);
        high.CopyTo(terms[Elementary.Lanes..]);
    }

    private static Complex Turn(long step, int period) => new(double.CosPi(2.0 * step / period), double.SinPi(2.0 * step / period));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex Factor(double probability, Complex rotation) =>
        new(1 + probability * (rotation.Real - 1), probability * rotation.Imaginary);

    /// <summary>The real part of a/b, by the method of Smith (1962), as <see cref="Complex"/> divides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RealOfRatio(Complex a, Complex b)
    {
        if (Math.Abs(b.Imaginary) >= Math.Abs(b.Real))
        {
            double cotangent = b.Real / b.Imaginary;
            return (a.Imaginary + a.Real * cotangent) / (b.Imaginary + b.Real * cotangent);
        }

        double tangent = b.Imaginary / b.Real;
        return (a.Real + a.Imaginary * tangent) / (b.Real + b.Imaginary * tangent);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Compute(double probability)
    {
        if (probability == 1)
        {
            return 1;
        }

        double others = 1;
        for (int f = 0; f < frequencies; f++)
        {
            others += 2 * RealOfRatio(terms[f] * rotations[f], Factor(probability, rotations[f]));
        }

        return Math.Clamp(probability * others / sizeProbability, 0, 1);
    }

    /// <summary>Four complex numbers, with arithmetic that rounds exactly as <see cref="Complex"/> does.</summary>
    private readonly record struct FourComplex(Vector256<double> Real, Vector256<double> Imaginary)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static FourComplex Of(ReadOnlySpan<Complex> z) =>
            new(
                Vector256.Create(z[0].Real, z[1].Real, z[2].Real, z[3].Real),
                Vector256.Create(z[0].Imaginary, z[1].Imaginary, z[2].Imaginary, z[3].Imaginary)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public FourComplex TimesFactor(Vector256<double> probability, FourComplex rotation)
        {
            Vector256<double> real = Vector256<double>.One + probability * (rotation.Real - Vector256<double>.One);
            Vector256<double> imaginary = probability * rotation.Imaginary;
            return new FourComplex(Real * real - Imaginary * imaginary, Imaginary * real + Real * imaginary);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void CopyTo(Span<Complex> z)
        {
            for (int lane = 0; lane < Elementary.Lanes; lane++)
            {
                z[lane] = new Complex(Real[lane], Imaginary[lane]);
            }
        }
    }
}
