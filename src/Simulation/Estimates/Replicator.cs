using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Rules;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Computes blocks of one setting: draws each replicate once and applies every estimator. One per thread.</summary>
internal sealed class Replicator
{
    private readonly EstimatorWorker[] lines;
    private readonly Sampler sampler;

    public Replicator(Setting setting)
    {
        Setting = setting;
        int column = 0;
        lines = [.. setting.Estimators.Select(line => new EstimatorWorker(setting, line, (column += line.Points.Count) - line.Points.Count))];
        sampler = Sampler.For(setting.Sampling, lines.Max(line => line.Depth));
    }

    public Setting Setting { get; }

    public void Fill(Block block, CancellationToken cancellation)
    {
        for (int first = 0; first < block.Range.Count; first += PathBuffer.Capacity)
        {
            for (int i = first; i < Math.Min(block.Range.Count, first + PathBuffer.Capacity); i++)
            {
                cancellation.ThrowIfCancellationRequested();
                sampler.Draw(block.Range.First + i);
                foreach (EstimatorWorker line in lines)
                {
                    line.Apply(sampler, block.Range.First + i);
                }
            }

            foreach (EstimatorWorker line in lines)
            {
                line.Paths.MovePathsTo(block, first);
            }
        }

        foreach (EstimatorWorker line in lines)
        {
            line.Paths.MoveCountsTo(block);
        }
    }

    private sealed class EstimatorWorker
    {
        private readonly PlannedEstimator line;
        private readonly PathEvaluator evaluator;
        private readonly StableIndex? chooser;
        private readonly ParametricBootstrap? bootstrap;
        private readonly UInt128 streamKey;
        private readonly int[] grid;
        private readonly int[]? sampleRanks;

        public EstimatorWorker(Setting setting, PlannedEstimator line, int firstColumn)
        {
            (this.line, streamKey, grid) = (line, setting.Sampling.StreamKey, line.Indices(setting.N));
            evaluator = new PathEvaluator(line.Definition, line.Arguments);

            // The estimator wants its grid ascending, and the columns keep the scenario's order.
            int[] columns = [.. Enumerable.Range(firstColumn, grid.Length)];
            Array.Sort(grid, columns);
            Paths = new PathBuffer(line.IsAuto ? [firstColumn] : columns, line.Info.Truth);
            chooser = line.IsAuto ? new StableIndex(setting.N, line.Definition.Index) : null;
            bootstrap = line.Resamples > 0 ? new ParametricBootstrap(line.Definition, line.Arguments) : null;
            bool seesSurvey = setting.Sampling.Survey is not null && !line.UsesCompleteData;
            sampleRanks = seesSurvey && line.Definition is { Index: IndexKind.K, NeedsPopulation: false } ? new int[grid.Length] : null;
            Depth = seesSurvey && !line.Definition.ReadsOnlyTop ? setting.N : evaluator.Depth(setting.N, grid[0], grid[^1]);
        }

        public int Depth { get; }

        public PathBuffer Paths { get; }

        public void Apply(Sampler sampler, int replicate)
        {
            RankedSample sample = line.UsesCompleteData ? sampler.Complete : sampler.Observed;
            if (sampleRanks is not null)
            {
                SurveySampler.ToSampleRanks(sample.Weights, grid, sampleRanks);
            }

            EstimatePath path = evaluator.Evaluate(sample, sampleRanks ?? grid);
            int from = chooser?.Choose(path.Estimates) ?? 0;
            int to = chooser is null ? grid.Length : from + 1;
            for (int i = from; bootstrap is not null && i < to; i++)
            {
                path.StandardErrors[i] = bootstrap.StandardError(
                    path.Estimates[i],
                    sample.Count,
                    grid[i],
                    line.Resamples,
                    RandomStream.For(streamKey, replicate, Purpose.Bootstrap)
                );
            }

            Paths.Add(path, from);
        }
    }
}
