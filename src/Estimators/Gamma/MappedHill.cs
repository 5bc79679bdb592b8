using Tailsim.Numerics;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// <see cref="HorvitzThompsonHill"/> at the k that equation (3.2) of Bertail, Chautru and Clémençon (2015) gives for K:
/// the threshold is the least value whose weight, with those below it, reaches N − K.
/// </summary>
internal sealed class MappedHill : Estimator
{
    private readonly PathEvaluator hill = new(HorvitzThompsonHill.Definition, Arguments.Defaults([]));
    private int[] sampleRanks = [];

    public static EstimatorDefinition Definition { get; } =
        new("hill-ht-from-below", Target.ExtremeValueIndex, EstimatorGroups.Surveys, _ => new MappedHill())
        {
            Summary = "hill-ht over the value where the weights from below reach N − K; simulated surveys only",
            Sources = ["Bertail, Chautru and Clémençon (2015)"],
            PaperName = "Hill (HT, from below)",
            IsFor = GammaRange.Positive,
            Interval = IntervalKind.Formula,
            UsesWeights = true,
            SampleVersion = HorvitzThompsonHill.Definition.Name,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        Span<int> ks = Buffers.Take(ref sampleRanks, grid.Length);
        ReadOnlySpan<double> weights = sample.Weights;
        int k = weights.Length;
        double fromBelow = 0;
        for (int i = grid.Length - 1; i >= 0; i--)
        {
            // Ten weights of 1/0.1 must stand for 100 units, whichever way they were rounded.
            double wanted = (sample.Population!.Count - grid[i]) * (1 - 1e-10);
            while (k > 0 && fromBelow < wanted)
            {
                k--;
                fromBelow += weights[k];
            }

            ks[i] = k;
        }

        EstimatePath atRanks = hill.Evaluate(sample, ks);
        for (int i = 0; i < grid.Length; i++)
        {
            path.Copy(i, atRanks, i);
            if (ks[i] > 0)
            {
                path.Details(i).K = ks[i];
                path.Details(i).Threshold = sample.Values[ks[i]];
            }
        }
    }
}
