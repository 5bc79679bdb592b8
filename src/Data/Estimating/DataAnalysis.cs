using Tailsim.Data.Reading;
using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>What to estimate from a user's data. A null grid is auto; a jitter of NaN takes its width from the data.</summary>
internal sealed record AnalysisOptions(
    int[]? K,
    int[]? M,
    bool MStandsForK,
    int? Resamples,
    double? Jitter,
    long Seed,
    bool WantsPaths,
    int Threads
);

/// <summary>One estimate with its 95% interval. Represented is K̂, the population units that the top k of a weighted sample stand for.</summary>
internal sealed record DataEstimate(
    GridPoint Point,
    double Estimate,
    double Error,
    double Lower,
    double Upper,
    double Represented,
    string Note
);

/// <summary>One estimator on the data: the estimates to report, and its path, which under auto is that over all candidates.</summary>
internal sealed record EstimatorAnalysis(
    EstimatorDefinition Definition,
    string Label,
    string IntervalMethod,
    bool IsAuto,
    IReadOnlyList<DataEstimate> Reported,
    IReadOnlyList<DataEstimate> Path
);

/// <summary>Applies estimators, with intervals, to one sample.</summary>
internal sealed class DataAnalysis(DataFile data, AnalysisOptions options, Action<string> warn)
{
    private const long MostBootstrapEstimates = 50_000_000;

    private readonly RankedSample sample = RankedSample.Rank(data.Values, data.Observed, data.Weights);
    private readonly UInt128 key = RandomStream.Key($"estimate;seed={Numbers.Whole(options.Seed)}");

    private int N => sample.Count;

    private DataWarnings Warnings => new(data, sample, warn);

    public EstimatorAnalysis Analyse(EstimatorDefinition definition, Arguments arguments)
    {
        Warnings.OfIgnoredColumns(definition);
        if (definition.Caution(definition.Name, arguments) is { } caution)
        {
            warn(caution);
        }

        bool byM = definition.Index == IndexKind.M;
        int[]? given = byM || options.MStandsForK ? options.M : options.K;
        if (given is null && N < StableIndex.LeastSample)
        {
            throw new InputException(
                $"choosing {(byM ? "m" : "k")} needs at least {StableIndex.LeastSample} rows, and there are {N}; give it with --{(byM ? "m" : "k")}"
            );
        }

        GridPoint Point(int index) =>
            byM ? new(null, index)
            : options.MStandsForK ? new(EstimatorDefinition.KForBlockSize(N, index), index)
            : new(index, null);
        GridPoint[] points = [.. (given ?? new StableIndex(N, definition.Index).Candidates).Select(Point)];
        int[] grid = [.. points.Select(point => point.Index).Distinct().Order()];
        RankedSample used = byM && options.Jitter is { } width ? Jittered(width) : sample;
        EstimatePath path = new PathEvaluator(definition, arguments).Evaluate(used, grid);
        int chosen = given is null ? new StableIndex(N, definition.Index).Choose(path.Estimates) : -1;
        GridPoint[] needed = given is null && !options.WantsPaths ? [points[chosen]] : points;
        int[] positions = [.. needed.Select(point => Array.BinarySearch(grid, point.Index))];

        int resamples = options.Resamples ?? (definition.Interval == IntervalKind.RowBootstrap && N <= 10_000 ? 1000 : 200);
        var intervals = Intervals(definition, arguments, path, grid, [.. positions.Distinct().Where(path.IsDefined).Order()], resamples);
        double[] represented = Represented(grid, byM);
        DataEstimate[] estimates = [.. needed.Zip(positions, (point, i) =>
            {
                Interval interval = intervals.GetValueOrDefault(i, Interval.None(""));
                return new DataEstimate(
                    point,
                    path.Estimates[i],
                    interval.Error,
                    interval.Lower,
                    interval.Upper,
                    represented[i],
                    Note(point, path.Estimates[i], interval)
                );
            })];
        DataEstimate[] reported = given is null ? [estimates[options.WantsPaths ? chosen : 0]] : estimates;
        Warnings.OfTheTop(definition, reported, path, isJittered: options.Jitter is not null);
        string method =
            definition.Interval == IntervalKind.Formula ? "Gaussian"
            : resamples == 0 ? "none"
            : $"{(definition.Interval == IntervalKind.RowBootstrap ? "row" : "parametric")} bootstrap ({resamples})";
        return new EstimatorAnalysis(definition, arguments.Describe(definition.Name), method, given is null, reported, estimates);
    }

    private Dictionary<int, Interval> Intervals(
        EstimatorDefinition definition,
        Arguments arguments,
        EstimatePath path,
        int[] grid,
        int[] positions,
        int resamples
    )
    {
        if (definition.Interval == IntervalKind.RowBootstrap)
        {
            return (long)resamples * positions.Length > MostBootstrapEstimates
                    ? throw new InputException(
                        $"{resamples} resamples at {Numbers.Count(positions.Length)} indices are too many to hold; thin the grid, as in --k 10:5000:10, or lower --bootstrap"
                    )
                : resamples == 0 || positions.Length == 0 ? []
                : positions
                    .Zip(
                        RowBootstrap.Run(
                            sample,
                            definition,
                            arguments,
                            [.. positions.Select(i => grid[i])],
                            resamples,
                            key,
                            options.Threads
                        )
                    )
                    .ToDictionary();
        }

        if (definition.Interval == IntervalKind.ParametricBootstrap && resamples > 0)
        {
            Workers.Run(
                positions,
                options.Threads,
                () => new ParametricBootstrap(definition, arguments),
                (bootstrap, i) =>
                    path.StandardErrors[i] = bootstrap.StandardError(
                        path.Estimates[i],
                        N,
                        grid[i],
                        resamples,
                        RandomStream.For(key, 0, Purpose.Bootstrap)
                    ),
                CancellationToken.None
            );
        }

        // The se column is always in the estimate's own units.
        string lacking =
            definition.Interval == IntervalKind.Formula ? "no interval: its formula does not hold at this estimate"
            : resamples > 0 ? Interval.MostlyUndefined
            : "";
        return positions.ToDictionary(
            i => i,
            i =>
                double.IsNaN(path.StandardErrors[i])
                    ? Interval.None(lacking)
                    : new Interval(
                        path.StandardErrors[i] * (path.ErrorsAreOnLogScale ? path.Estimates[i] : 1),
                        path.Interval(i).Lower,
                        path.Interval(i).Upper,
                        ""
                    )
        );
    }

    private double[] Represented(int[] grid, bool byM)
    {
        double total = 0;
        int k = 0;
        return Array.ConvertAll(grid, index =>
        {
            while (!byM && k < index)
            {
                total += sample.Weights[k++];
            }

            return byM || data.Weights is null ? double.NaN : total;
        });
    }

    private string Note(GridPoint point, double estimate, Interval interval) =>
        double.IsNaN(estimate) ? Causes.Of(estimate).Describe()
        : Warnings.AllCensored(point) ? Cause.AllCensored.Describe()
        : interval.Note;

    /// <summary>Uniform noise over one rounding interval, added after ranking so that row order cannot matter.</summary>
    private RankedSample Jittered(double width)
    {
        double[] values = sample.Values.ToArray();
        if (double.IsNaN(width))
        {
            width = values
                .Zip(values.Skip(1), (above, below) => above - below)
                .Where(gap => gap > 1e-12 * Math.Abs(values[0]))
                .DefaultIfEmpty(1)
                .Min();
            warn($"jitter: taking {Numbers.Short(width)}, the least gap between values, as the width that they were rounded to");
        }

        RandomStream stream = RandomStream.For(key, 0, Purpose.Jitter);
        return RankedSample.Rank(Array.ConvertAll(values, value => value + width * (stream.NextUniform() - 0.5)));
    }
}
