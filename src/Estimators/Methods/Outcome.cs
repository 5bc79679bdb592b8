using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Methods;

/// <summary>
/// What a method gave on one sample: an element for each of its points, in their order, and NaN where there is none.
/// All but the estimates is worked out when it is first read.
/// </summary>
internal sealed class Outcome(Method method, int[] pointOfPosition)
{
    private readonly int[] positionOfPoint = Ranking.Invert(pointOfPosition);
    private readonly bool isInOrder = pointOfPosition.SequenceEqual(Enumerable.Range(0, pointOfPosition.Length));
    private readonly EstimatePath reordered = new();
    private readonly double[] errors = new double[pointOfPosition.Length];
    private readonly double[] lower = new double[pointOfPosition.Length];
    private readonly double[] upper = new double[pointOfPosition.Length];
    private readonly double[] ks = new double[pointOfPosition.Length];
    private readonly double[] thresholds = new double[pointOfPosition.Length];
    private RankedSample sample = new();
    private EstimatePath path = new();
    private PathGrid grid;
    private Interval[]? resampled;
    private bool intervalsAreKnown;
    private bool choicesAreKnown;

    /// <summary>Undefined ones carry their <see cref="Cause"/>.</summary>
    public ReadOnlySpan<double> Estimates => path.Estimates;

    /// <summary>In the estimates' own units.</summary>
    public ReadOnlySpan<double> StandardErrors => IsGaussian ? path.StandardErrors : WithIntervals(errors);

    public ReadOnlySpan<double> Lower => WithIntervals(lower);

    public ReadOnlySpan<double> Upper => WithIntervals(upper);

    /// <summary>The sample's k; at a given threshold, the number of values over it; for an estimator of blocks, m.</summary>
    public ReadOnlySpan<double> ChosenK => WithChoices(ks);

    /// <summary>z_(k+1), or the given threshold.</summary>
    public ReadOnlySpan<double> ChosenThreshold => WithChoices(thresholds);

    /// <summary>Every interval is the estimate ± <see cref="Z"/> standard errors, so a hot loop need not read the bounds.</summary>
    public bool IsGaussian => resampled is null && !path.ErrorsAreOnLogScale && !path.HasDetails;

    public double Z { get; } = ConfidenceLevel.Z(method.Interval.Level);

    /// <summary>Whether the fit behind an estimate lies at γ = −1, the bound of its search.</summary>
    public bool IsAtBound(int point) => path.HasDetails && path.IsDefined(point) && path.Details(point).IsAtBound;

    /// <summary>Why a defined estimate has no interval, or what its interval leaves out; otherwise empty.</summary>
    public string IntervalNote(int point)
    {
        if (resampled is not null)
        {
            return resampled[positionOfPoint[point]].Note;
        }

        if (method.Interval.Method == IntervalMethod.Profile && Lower[point] == -1 && !IsAtBound(point))
        {
            return "the interval stops at γ = −1, the bound of the search";
        }

        bool lacksOne = method.Definition.Interval == IntervalKind.Formula && path.IsDefined(point) && double.IsNaN(Lower[point]);
        return lacksOne ? "no interval: its formula does not hold at this estimate" : "";
    }

    /// <summary>Takes a path, and its bootstrap intervals if any, in the order of the grid.</summary>
    public void Load(RankedSample evaluated, PathGrid used, EstimatePath result, Interval[]? intervals)
    {
        sample = evaluated;
        grid = used;
        path = isInOrder ? result : Reorder(result);
        resampled = intervals;
        intervalsAreKnown = false;
        choicesAreKnown = false;
    }

    private EstimatePath Reorder(EstimatePath result)
    {
        reordered.Reset(result.Length);
        for (int point = 0; point < result.Length; point++)
        {
            reordered.Copy(point, result, positionOfPoint[point]);
        }

        return reordered;
    }

    private double[] WithIntervals(double[] column)
    {
        if (intervalsAreKnown)
        {
            return column;
        }

        intervalsAreKnown = true;
        if (IsGaussian)
        {
            GaussianBounds.Fill(path.Estimates, path.StandardErrors, Z, lower, upper);
            return column;
        }

        for (int point = 0; point < column.Length; point++)
        {
            Interval interval = resampled?[positionOfPoint[point]] ?? OwnInterval(point);
            errors[point] = interval.Error;
            lower[point] = interval.Lower;
            upper[point] = interval.Upper;
        }

        return column;
    }

    private Interval OwnInterval(int point)
    {
        (double from, double to) = path.Interval(point, Z);
        double unit = path.ErrorsAreOnLogScale ? path.Estimates[point] : 1;
        return new Interval(path.StandardErrors[point] * unit, from, to, "");
    }

    private double[] WithChoices(double[] column)
    {
        for (int point = 0; !choicesAreKnown && point < column.Length; point++)
        {
            (double k, double threshold) = ChoiceAt(positionOfPoint[point]);
            EstimateDetails own = path.HasDetails ? path.Details(point) : new EstimateDetails();
            ks[point] = double.IsNaN(own.K) ? k : own.K;
            thresholds[point] = double.IsNaN(own.Threshold) ? threshold : own.Threshold;
        }

        choicesAreKnown = true;
        return column;
    }

    private (double K, double Threshold) ChoiceAt(int position)
    {
        if (grid.Thresholds is { } given)
        {
            return (Ranking.CountOver(sample.Values, given[position]), given[position]);
        }

        int index = grid.Indices[position];
        ReadOnlySpan<double> z = method.Definition.NeedsPopulation ? sample.Population!.Values : sample.Values;
        bool hasThreshold = method.Definition.Index == IndexKind.K && index > 0 && index < z.Length;
        return (index > 0 ? index : double.NaN, hasThreshold ? z[index] : double.NaN);
    }
}
