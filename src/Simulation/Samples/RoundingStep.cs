using Tailsim.Distributions.Draws;

namespace Tailsim.Simulation.Samples;

/// <summary>Rounds to the nearest multiple of a unit, held as a fraction so that three tenths is 0.3 and not 3 × 0.1.</summary>
internal sealed class RoundingStep(double unit, int depth) : ISampleStep
{
    // From here on, the doubles themselves are further apart than the unit.
    private const double MaxMultiples = 1L << 53;

    private readonly double denominator = DenominatorOf(unit);
    private readonly double[] rounded = new double[depth];

    public double[] Apply(SampleSeed seed, double[] values)
    {
        double numerator = denominator == 1 ? unit : Math.Round(unit * denominator);
        for (int i = 0; i < rounded.Length; i++)
        {
            double multiples = Math.Round(values[i] / unit);

            // Adding 0 turns −0 into 0.
            rounded[i] = Math.Abs(multiples) < MaxMultiples ? multiples * numerator / denominator + 0.0 : values[i];
        }

        return rounded;
    }

    /// <summary>A whole number that makes the unit whole: its reciprocal, as for 1/12, or a power of ten. Failing those, 1.</summary>
    private static double DenominatorOf(double unit)
    {
        IEnumerable<double> powersOfTen = Enumerable.Range(0, 16).Select(digits => Math.Pow(10, digits));
        return powersOfTen.Prepend(Math.Round(1 / unit)).FirstOrDefault(candidate => Math.Round(unit * candidate) / candidate == unit, 1);
    }
}
