namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class ConvolutionTests
{
    [Fact]
    public void EveryPairOfLengthsGivesThePlainSums()
    {
        var convolution = new Convolution();
        double[] values = new double[200];
        Build.Stream().Fill(values);
        int[] lengths = [100, 1, 2, 7, 8, 9, 15, 16, 17, 33, 64];
        foreach ((double[] a, double[] b) in lengths.SelectMany(first => lengths.Select(second => (values[..first], values[^second..]))))
        {
            double[] result = new double[a.Length + b.Length - 1];
            convolution.Of(a, b, result);
            Assert.All(result, (sum, t) => Check.Close(a.Select((x, i) => x * b.ElementAtOrDefault(t - i)).Sum(), sum, 1e-14));
        }
    }
}
