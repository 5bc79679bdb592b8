using System.Runtime.CompilerServices;

namespace Tailsim.Simulation;

/// <summary>Computes blocks of one setting: draws each replicate once and applies every estimator. One per thread.</summary>
internal sealed class Replicator
{
    private readonly LineWorker[] lines;
    private readonly Sampler sampler;

    public Replicator(Setting setting)
    {
        Setting = setting;
        int column = 0;
        lines = [.. setting.Lines.Select(line => new LineWorker(setting, line, (column += line.Points.Count) - line.Points.Count))];
        sampler = Sampler.For(setting, lines.Max(line => line.Depth));
    }

    public Setting Setting { get; }

    public void Fill(Block block, CancellationToken cancellation)
    {
        for (int i = 0; i < block.Range.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            sampler.Draw(block.Range.First + i);
            foreach (LineWorker line in lines)
            {
                line.Apply(sampler, block, i);
            }
        }
    }

    private sealed class LineWorker
    {
        private readonly Line line;
        private readonly PathEvaluator evaluator;
        private readonly StableIndex? chooser;
        private readonly ParametricBootstrap? bootstrap;
        private readonly UInt128 streamKey;

        // The estimator wants its grid ascending; columns[i] is where position i goes in the scenario's order.
        private readonly int[] grid, columns;
        private readonly int[]? sampleRanks;

        public LineWorker(Setting setting, Line line, int firstColumn)
        {
            (this.line, streamKey, grid) = (line, setting.StreamKey, line.Indices(setting.N));
            evaluator = new PathEvaluator(line.Definition, line.Arguments);
            columns = [.. grid.Select((_, i) => firstColumn + (line.IsAuto ? 0 : i))];
            Array.Sort(grid, columns);
            chooser = line.IsAuto ? new StableIndex(setting.N, line.Definition.Index) : null;
            bootstrap = line.Resamples > 0 ? new ParametricBootstrap(line.Definition, line.Arguments) : null;
            bool seesSurvey = setting.Survey is not null && !line.UsesCompleteData;
            sampleRanks = seesSurvey && line.Definition is { Index: IndexKind.K, NeedsPopulation: false } ? new int[grid.Length] : null;
            Depth = seesSurvey && !line.Definition.ReadsOnlyTop ? setting.N : evaluator.Depth(setting.N, grid[0], grid[^1]);
        }

        public int Depth { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Apply(Sampler sampler, Block block, int replicateInBlock)
        {
            RankedSample sample = line.UsesCompleteData ? sampler.Complete : sampler.Observed;
            if (sampleRanks is not null)
            {
                SurveySampler.ToSampleRanks(sample.Weights, grid, sampleRanks);
            }

            EstimatePath path = evaluator.Evaluate(sample, sampleRanks ?? grid);
            int from = chooser?.Choose(path.Estimates) ?? 0, to = chooser is null ? grid.Length : from + 1;
            for (int i = from; bootstrap is not null && i < to; i++)
            {
                RandomStream stream = RandomStream.For(streamKey, block.Range.First + replicateInBlock, Purpose.Bootstrap);
                path.StandardErrors[i] = bootstrap.StandardError(path.Estimates[i], sample.Count, grid[i], line.Resamples, stream);
            }

            Span<double> estimates = block.Estimates, computed = path.Estimates;
            Span<int> intervals = block.Intervals, covering = block.Covering;
            (double truth, int stride) = (line.Info.Truth, block.Range.Count);
            for (int i = from; i < to; i++)
            {
                int column = columns[i];
                (double lower, double upper) = path.Interval(i);
                estimates[column * stride + replicateInBlock] = computed[i];
                intervals[column] += upper >= lower ? 1 : 0;
                covering[column] += (truth >= lower ? 1 : 0) & (upper >= truth ? 1 : 0);
            }
        }
    }
}
