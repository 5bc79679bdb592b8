using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Surveys;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws a population and a sample from it. Units are numbered by their rank, so the sample comes out ranked.</summary>
internal sealed class SurveySampler(Sampling sampling, SurveyPlan plan, int depth) : Sampler(sampling)
{
    private const int FixedPopulation = -1;

    private readonly Design design = plan.Survey.Design.Create();
    private readonly double[] population = new double[sampling.N];
    private readonly double[] probabilities = new double[sampling.N];
    private readonly double[] values = new double[sampling.N];
    private readonly double[] weights = new double[sampling.N];
    private readonly int[] sampled = new int[sampling.N];
    private bool hasPopulation;

    /// <summary>For each K of an ascending grid, the largest k with w₁ + … + w_k ≤ K.</summary>
    public static void ToSampleRanks(ReadOnlySpan<double> weights, ReadOnlySpan<int> populationRanks, Span<int> sampleRanks)
    {
        double total = 0;
        for (int i = 0, k = 0; i < populationRanks.Length; i++)
        {
            // Ten weights of 1/0.1 must stand for 100 units, whichever way they were rounded.
            while (k < weights.Length && total + weights[k] <= populationRanks[i] * (1 + 1e-10))
            {
                total += weights[k++];
            }

            sampleRanks[i] = k;
        }
    }

    public override void Draw(int replicate)
    {
        if (plan.RedrawsPopulation || !hasPopulation)
        {
            DrawPopulation(plan.RedrawsPopulation ? replicate : FixedPopulation);
        }

        // Go down the population until the sample stands for more units than any estimator asks for.
        int count;
        for (long limit = depth + depth / 8L + 100; ; limit *= 2)
        {
            count = design.Draw(RandomStream.For(Key, replicate, Purpose.Selection), (int)Math.Min(limit, Sampling.N), sampled);
            double represented = 0;
            for (int i = 0; i < count; i++)
            {
                values[i] = population[sampled[i]];
                represented += weights[i] = 1 / design.InclusionProbability(sampled[i]);
            }

            if (represented > depth || limit >= Sampling.N)
            {
                break;
            }
        }

        Observed.Load(values, count, count, rankedWeights: weights);
        Observed.PlaceIn(Complete, sampled);
    }

    private void DrawPopulation(int replicate)
    {
        RandomStream forValues = RandomStream.For(Key, replicate, Purpose.Values);
        RandomStream forAuxiliary = RandomStream.For(Key, replicate, Purpose.Auxiliary);
        OrderStatistics.DrawLevels(ref forValues, Sampling.N, population);
        plan.Survey.Probabilities(population, ref forAuxiliary, probabilities);
        Sampling.Population.Quantiles.ToDescendingValues(population);
        design.Prepare(probabilities);
        Complete.Load(population, Sampling.N, Sampling.N);
        hasPopulation = true;
    }
}
