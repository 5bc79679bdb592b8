using System.Numerics;
using System.Runtime.CompilerServices;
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
        double variance = 0;
        foreach (double probability in p)
        {
            variance += probability * (1 - probability);
        }

        // Bernstein's inequality bounds the mass a period away. An odd period avoids t = π, where a factor can vanish.
        int period = (int)(LogAccuracy / 3 + Math.Sqrt(LogAccuracy * LogAccuracy / 9 + 2 * LogAccuracy * variance) + 3) | 1;

        // The characteristic function is at most exp(−variance·(1 − cos t)).
        frequencies = Math.Min(period / 2, (int)(Math.Acos(Math.Max(-1, 1 - LogAccuracy / variance)) * period / Math.Tau) + 1);
        Span<Complex> rotation = Buffers.Take(ref rotations, frequencies);
        Span<Complex> term = Buffers.Take(ref terms, frequencies);
        for (int f = 0; f < frequencies; f++)
        {
            rotation[f] = Turn(f + 1, period);
            term[f] = Complex.Conjugate(Turn((f + 1L) * size % period, period));
        }

        foreach (double probability in p)
        {
            for (int f = 0; f < term.Length; f++)
            {
                term[f] *= Factor(probability, rotation[f]);
            }
        }

        sizeProbability = 1;
        foreach (Complex value in term)
        {
            sizeProbability += 2 * value.Real;
        }
    }

    public double Of(int unit) => double.IsNaN(known[unit]) ? known[unit] = Compute(p[unit]) : known[unit];

    private static Complex Turn(long step, int period) => new(double.CosPi(2.0 * step / period), double.SinPi(2.0 * step / period));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex Factor(double probability, Complex rotation) =>
        new(1 + probability * (rotation.Real - 1), probability * rotation.Imaginary);

    private double Compute(double probability)
    {
        if (probability == 1)
        {
            return 1;
        }

        double others = 1;
        for (int f = 0; f < frequencies; f++)
        {
            others += 2 * (terms[f] * rotations[f] / Factor(probability, rotations[f])).Real;
        }

        return Math.Clamp(probability * others / sizeProbability, 0, 1);
    }
}
