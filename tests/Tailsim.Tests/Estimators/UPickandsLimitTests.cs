using MathNet.Numerics;

namespace Tailsim.Tests;

/// <summary>Equations (2.16) and (3.7) of Oorschot et al. (2022) as they stand, by Monte Carlo, against their reduced forms.</summary>
public class UPickandsLimitTests
{
    private const int Draws = 200_000;
    private const int Inner = 100;
    private const int Strata = 50;

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(0.7)]
    [Trait("Category", "Slow")]
    public void TheVarianceIsTheIntegralOfTheSquaredMeanKernel(double gamma)
    {
        RandomStream stream = Build.Stream();
        double[] integrals = new double[Draws / Inner / Strata];
        for (int i = 0; i < integrals.Length; i++)
        {
            for (int stratum = 0; stratum < Strata; stratum++)
            {
                // x is the fourth power of a draw on (0, 1.8), beyond which nothing is left. Two independent means give the square.
                double root = 1.8 * (stratum + stream.NextUniform()) / Strata;
                double x = Math.Pow(root, 4);
                integrals[i] += 1.8 / Strata * 4 * x / root * MeanChange(gamma, x, ref stream) * MeanChange(gamma, x, ref stream);
            }
        }

        AgreesWithMean(UPickandsLimit.Variance(gamma), integrals);
    }

    [Theory]
    [InlineData(0.5, -1)]
    [InlineData(-0.5, -0.25)]
    [InlineData(0, -2)]
    public void TheBiasIsTheMeanOfTheKernelsDerivatives(double gamma, double rho)
    {
        RandomStream stream = Build.Stream();
        double Second(double y) => (H(y, gamma + rho) - H(y, gamma)) / rho;
        double[] terms = new double[Draws];
        for (int i = 0; i < Draws; i++)
        {
            double[] y = [1 / stream.NextUniform(), 1 / stream.NextUniform()];
            double top = H(y.Max(), gamma);
            double middle = H(y.Min(), gamma);
            double change = (2 / (top - middle) - 1 / top) * Second(y.Max()) - (2 / (top - middle) + 1 / middle) * Second(y.Min());
            terms[i] = SpecialFunctions.Gamma(3 - rho) / 2 * change;
        }

        AgreesWithMean(UPickandsLimit.Bias(gamma, rho), terms);
    }

    [Fact]
    public void TheBiasHasItsClosedForms()
    {
        Check.Close(1, UPickandsLimit.Bias(0.3, 0), 1e-9);

        // h_−1(Y)/h_1(Y) = 1/Y.
        Check.Close(3, UPickandsLimit.Bias(1, -2), 1e-9);
        Assert.True(double.IsNaN(UPickandsLimit.Bias(1, 0.5)));
    }

    private static double H(double y, double gamma) => gamma == 0 ? Math.Log(y) : (Math.Pow(y, gamma) - 1) / gamma;

    private static double Kernel(double[] y) => 2 * Math.Log((y[0] - y[1]) / (y[1] - y[2])) - Math.Log((y[0] - y[2]) / (y[1] - y[2]));

    private static double MeanChange(double gamma, double x, ref RandomStream stream)
    {
        double sum = 0;
        for (int i = 0; i < Inner; i++)
        {
            sum += KernelChange(gamma, x, ref stream);
        }

        return sum / Inner;
    }

    /// <summary>The kernel with the fourth value, less the kernel without it, whose mean is γ.</summary>
    private static double KernelChange(double gamma, double x, ref RandomStream stream)
    {
        double[] three = [H(1 / stream.NextUniform(), gamma), H(1 / stream.NextUniform(), gamma), 0];
        double erlang = -Math.Log(stream.NextUniform() * stream.NextUniform() * stream.NextUniform());
        return Kernel([.. three.Append(H(erlang / x, gamma)).OrderDescending()]) - Kernel([.. three.OrderDescending()]);
    }

    private static void AgreesWithMean(double expected, double[] terms)
    {
        double mean = terms.Average();
        double error = Math.Sqrt(terms.Sum(term => (term - mean) * (term - mean))) / terms.Length;
        Assert.InRange(error, 0, 0.08 * expected);
        Check.WithinError(expected, mean, error);
    }
}
