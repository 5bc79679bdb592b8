using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Replaces each value independently. Those kept and their replacements are both ranked, and are merged.</summary>
internal sealed class ContaminationStep(PopulationShare contamination, int n) : ISampleStep
{
    private readonly double[] uniforms = new double[n];
    private readonly double[] replacements = new double[n];
    private readonly double[] merged = new double[n];
    private readonly int[] kept = new int[n];
    private readonly int[] replaced = new int[n];
    private readonly int[] pairing = new int[n];
    private readonly int[] newRanks = new int[n];

    public double[] Apply(SampleSeed seed, double[] values)
    {
        int count = ChooseReplaced(seed.For(Purpose.Contamination));
        RandomStream forValues = seed.For(Purpose.Replacements);
        OrderStatistics.Draw(ref forValues, contamination.Population.Quantiles, count, replacements.AsSpan(0, count));

        // A replacement's size says nothing of the value whose place it takes.
        Permutation.Draw(seed.For(Purpose.ReplacementOrder), uniforms, pairing.AsSpan(0, count));
        int nextKept = 0;
        int nextNew = 0;
        for (int rank = 0; rank < merged.Length; rank++)
        {
            if (nextNew < count && (nextKept == merged.Length - count || replacements[nextNew] > values[kept[nextKept]]))
            {
                merged[rank] = replacements[nextNew];
                newRanks[replaced[pairing[nextNew]]] = rank;
                nextNew++;
            }
            else
            {
                merged[rank] = values[kept[nextKept]];
                newRanks[kept[nextKept]] = rank;
                nextKept++;
            }
        }

        return merged;
    }

    public void Rerank(Span<int> ranks)
    {
        foreach (ref int rank in ranks)
        {
            rank = newRanks[rank];
        }
    }

    /// <summary>Splits the ranks into those kept and those replaced, and returns the number replaced.</summary>
    private int ChooseReplaced(RandomStream stream)
    {
        stream.Fill(uniforms);
        int count = 0;
        for (int rank = 0; rank < uniforms.Length; rank++)
        {
            kept[rank - count] = rank;
            replaced[count] = rank;
            count += uniforms[rank] < contamination.Share ? 1 : 0;
        }

        return count;
    }
}
