using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Surveys;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws a population and a sample from it. Units are numbered by their rank, so the sample comes out ranked.</summary>
internal sealed class SurveySampler(Sampling sampling, SurveyPlan plan, int depth, bool needsDrawnOrder) : Sampler
{
    private const int FixedPopulation = -1;

    private readonly UInt128 key = sampling.StreamKey;
    private readonly Design design = plan.Survey.Design.Create();
    private readonly double[] population = new double[sampling.N];
    private readonly double[] probabilities = new double[sampling.N];
    private readonly double[] values = new double[sampling.N];
    private readonly double[] weights = new double[sampling.N];
    private readonly int[] sampled = new int[sampling.N];
    private readonly double[] uniforms = needsDrawnOrder ? new double[sampling.N] : [];
    private readonly int[] populationOrder = needsDrawnOrder ? new int[sampling.N] : [];
    private readonly int[] sampleOrder = needsDrawnOrder ? new int[sampling.N] : [];
    private bool hasPopulation;

    public override void Draw(int replicate)
    {
        if (plan.RedrawsPopulation || !hasPopulation)
        {
            DrawPopulation(new SampleSeed(key, plan.RedrawsPopulation ? replicate : FixedPopulation));
        }

        var seed = new SampleSeed(key, replicate);
        int count = Select(seed.For(Purpose.Selection));
        Observed.Load(values, count, count, rankedWeights: weights);
        Observed.PlaceIn(Complete, sampled);
        if (needsDrawnOrder)
        {
            Shuffle(seed.For(Purpose.Order), count);
        }
    }

    private void DrawPopulation(SampleSeed seed)
    {
        RandomStream forValues = seed.For(Purpose.Values);
        RandomStream forAuxiliary = seed.For(Purpose.Auxiliary);
        OrderStatistics.DrawLevels(ref forValues, sampling.N, population);
        plan.Survey.Probabilities(population, ref forAuxiliary, probabilities);
        sampling.Population.Quantiles.ToDescendingValues(population);
        design.Prepare(probabilities);
        Complete.Load(population, sampling.N, sampling.N);
        hasPopulation = true;
    }

    /// <summary>Goes down the population until the sample stands for more units than any estimator asks for. Returns its size.</summary>
    private int Select(RandomStream stream)
    {
        for (long limit = depth + depth / 8L + 100; ; limit *= 2)
        {
            int count = design.Draw(stream, (int)Math.Min(limit, sampling.N), sampled);
            double represented = 0;
            for (int i = 0; i < count; i++)
            {
                values[i] = population[sampled[i]];
                weights[i] = 1 / design.InclusionProbability(sampled[i]);
                represented += weights[i];
            }

            if (represented > depth || limit >= sampling.N)
            {
                return count;
            }
        }
    }

    /// <summary>Puts the population in a random order, and the sampled units in the order that they have there.</summary>
    private void Shuffle(RandomStream stream, int count)
    {
        Permutation.Draw(stream, uniforms, populationOrder);
        int listed = 0;
        foreach (int unit in populationOrder)
        {
            int rank = sampled.AsSpan(0, count).BinarySearch(unit);
            if (rank >= 0)
            {
                sampleOrder[listed] = rank;
                listed++;
            }
        }

        // Loading a fixed population again clears what estimators cached for its previous order.
        Complete.Load(population, sampling.N, sampling.N);
        Complete.SetDrawnOrder(populationOrder);
        Observed.SetDrawnOrder(sampleOrder);
    }
}
