using System.Runtime.CompilerServices;

namespace Tailsim.Distributions.Draws;

internal static class Permutation
{
    /// <summary>A random order of 0 … n − 1 (Fisher and Yates, from the inside out). The scratch space is at least as long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Draw(RandomStream stream, Span<double> scratch, Span<int> order)
    {
        Span<double> uniforms = scratch[..order.Length];
        stream.Fill(uniforms);
        double choices = 1;
        for (int i = 0; i < order.Length; i++)
        {
            int j = double.ConvertToIntegerNative<int>(uniforms[i] * choices);
            order[i] = order[j];
            order[j] = i;
            choices++;
        }
    }
}
