using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Warns when an estimator does not suit the data, and gives each estimate its note.</summary>
internal sealed class EstimateWarnings(RankedData data, Action<string> warn)
{
    // At any usable k, the bias can move an estimate of γ = 0 this far from 0.
    private const double WeibullTailMargin = 0.5;

    // This many distinct values over a threshold between two steps are enough for a fit.
    private const int MinSteps = 5;

    private readonly RankedSample sample = data.NewSample();
    private readonly CensoringWarnings censoring = new(data.NewSample(), warn);
    private bool hasWarnedOfTies;

    public void BeforeEstimating(Method method)
    {
        EstimatorDefinition definition = method.Definition;
        if (definition.Caution(definition.Name, method.Arguments) is { } caution)
        {
            warn(caution);
        }

        WarnOfIgnoredColumns(definition);
        censoring.WarnOfFollowUp();
    }

    /// <summary>Warns of undefined estimates. Under auto that includes the candidates, since undefined ones narrow its choice.</summary>
    public void WarnOfUndefined(Method method, IReadOnlyList<double> candidates, DataEstimate[] reported, bool canJitter)
    {
        string name = method.Definition.Name;
        bool choseNothing = method.Rule is not null && !reported[0].IsDefined;
        IReadOnlyList<double> tried = candidates.Count > 0 && !choseNothing ? candidates : [.. reported.Select(row => row.Estimate)];
        foreach (IGrouping<Cause, double> undefined in tried.Where(double.IsNaN).GroupBy(Causes.Of))
        {
            string where = tried.Count > 1 ? $" at {undefined.Count()} of the {tried.Count} indices tried" : "";
            string fix = undefined.Key switch
            {
                Cause.TiedValues when canJitter => "; --jitter breaks ties in rounded data",
                Cause.OutsideRange when method.Definition.Target == Target.Probability => "; lower --threshold below --over",
                Cause.ThresholdNotPositive when sample.Positives == 0 && !data.IsLowerTail => "; for the smallest values, add --lower-tail",
                _ => "",
            };
            warn($"{name} is undefined ({undefined.Key.Describe()}){where}{fix}");
        }

        bool isTied = reported.Any(row => !row.IsDefined && Causes.Of(row.Estimate) == Cause.TiedValues);
        if (isTied && CandidateScreen.IsCapped(sample.Values, []))
        {
            warn(SampleWarnings.TiedMaximum(sample.Values));
        }

        if (method.HasThresholds && reported.Where(row => row.K == 0).Min(row => (double?)row.Threshold) is { } tooHigh)
        {
            string scale = data.IsLowerTail ? "; under --lower-tail, give it with its sign changed" : "";
            warn($"no value exceeds the threshold {Numbers.Exact(tooHigh)}: the largest is {Numbers.Exact(sample.Values[0])}{scale}");
        }
    }

    /// <summary>The estimates with their notes.</summary>
    public DataEstimate[] Annotate(DataMethod asked, DataEstimate[] reported)
    {
        EstimatorDefinition definition = asked.Method.Definition;
        int top = (int)reported.Select(row => row.K).Where(k => k <= sample.Count).DefaultIfEmpty().Max();
        WarnOfTopValues(definition, reported, top);
        bool isAnyDefined = reported.Any(row => row.IsDefined);
        string?[] cautions = isAnyDefined ? [censoring.Check(definition, top), CheckGammaRange(definition, top)] : [];
        if (reported.Any(row => row.IsAtBound))
        {
            warn("a fit lies at γ = −1, the bound of the search: the tail is very short, or too few values were fitted; see --plot");
        }

        string Note(DataEstimate row)
        {
            string ofInterval = AllCensored(row) ? Cause.AllCensored.Describe() : row.Note;
            string? atBound = row.IsAtBound ? "γ = −1 is the bound of the search" : null;
            return row.IsDefined
                ? DataEstimate.Join([CheckSign(definition, row), CheckPerRow(asked, row), atBound, ofInterval, .. cautions])
                : Causes.Of(row.Estimate).Describe();
        }

        return Array.ConvertAll(reported, row => row with { Note = Note(row) });
    }

    private string? CheckSign(EstimatorDefinition definition, DataEstimate row)
    {
        if (definition.Target != Target.ExtremeValueIndex || definition.IsFor != GammaRange.Positive || row.Estimate >= 0)
        {
            return null;
        }

        warn($"{definition.Name} failed: it is for γ > 0, and gave a value below 0; try --estimator gp-ml, which holds for any tail");
        return "failed: it is for γ > 0";
    }

    /// <summary>A quantile from block maxima is easily taken for a return level.</summary>
    private string? CheckPerRow(DataMethod asked, DataEstimate row)
    {
        EstimatorDefinition definition = asked.Method.Definition;
        bool hasLongBlocks = row.M > 1 || data.Blocks?.Names.Length < data.Count;
        if (!DataEvaluator.TakesMaxima(definition) || asked.ReturnPeriod is not null || double.IsNaN(row.P) || !hasLongBlocks)
        {
            return null;
        }

        string period = Numbers.Short(1 / row.P);
        warn(
            $"{definition.Name} with p = {Numbers.Short(row.P)} is the value that one row exceeds with that probability; "
                + $"for the level that is exceeded in one block of {period}, use --return-period {period}"
        );
        return "p is for one row, not one block";
    }

    private bool AllCensored(DataEstimate row) =>
        sample.HasStatus && row.K >= 1 && row.K <= sample.Count && !sample.Observed[..(int)row.K].Contains(true);

    private void WarnOfIgnoredColumns(EstimatorDefinition definition)
    {
        if (definition.UsesStatus && !sample.HasStatus)
        {
            warn($"{definition.Name} is for censored data, and without --status every value counts as observed");
        }

        if (!definition.UsesStatus && sample.HasStatus)
        {
            warn($"{definition.Name} ignores the status: it takes censored values as observed");
        }

        if (definition.UsesWeights && !data.IsWeighted)
        {
            warn($"{definition.Name} is for surveys, and without --weight or --inclusion every weight is 1");
        }

        if (!definition.UsesWeights && data.IsWeighted)
        {
            warn($"{definition.Name} ignores the weights; hill-ht uses them, and --count takes frequencies");
        }
    }

    private void WarnOfTopValues(EstimatorDefinition definition, DataEstimate[] reported, int top)
    {
        if (reported.Where(AllCensored).Max(row => (int?)row.K) is { } censored)
        {
            warn(
                $"{definition.Name}: the top {censored} are all censored, so at that k and below the data say nothing of the tail; raise k"
            );
        }

        ReadOnlySpan<double> z = sample.Values[..Math.Min(top + 1, sample.Count)];
        bool allowsForRounding = reported.All(row => IsBetweenSteps(row.Threshold));
        int enough = allowsForRounding ? MinSteps : int.MaxValue;
        if (SampleWarnings.Coarseness(z) is { } distinct && distinct <= enough && SampleWarnings.Coarseness(sample.Values) is null)
        {
            warn(
                $"{definition.Name}: the data are too coarse at k = {Numbers.Count(top)}, "
                    + $"where they take only {Numbers.Count(distinct, "distinct value")}; try a larger --k"
            );
        }

        // Values censored at a limit are tied by design.
        int ties = 0;
        for (int i = 0; i + 1 < z.Length; i++)
        {
            ties += z[i] == z[i + 1] && (!definition.UsesStatus || sample.Observed[i]) ? 1 : 0;
        }

        if (ties > 0 && 20L * ties >= top && !hasWarnedOfTies && !allowsForRounding)
        {
            hasWarnedOfTies = true;
            warn(
                $"{definition.Name}: {Numbers.Count(ties)} of the top {Numbers.Count(top)} values equal the next one; "
                    + "the estimators assume continuous data, so on rounded data put --threshold halfway between two steps"
            );
        }
    }

    /// <summary>A threshold halfway between two values allows for rounding.</summary>
    private bool IsBetweenSteps(double threshold)
    {
        ReadOnlySpan<double> z = sample.Values;
        int k = double.IsNaN(threshold) ? 0 : Ranking.CountOver(z, threshold);
        return k > 0 && k < z.Length && Math.Abs((threshold - z[k]) / (z[k - 1] - z[k]) - 0.5) < 0.25;
    }

    private string? CheckGammaRange(EstimatorDefinition definition, int k)
    {
        GammaRange range = definition.IsFor;
        if (range == GammaRange.Any || censoring.EndsEarly || TailSign.Of(sample, data.IsWeighted, k) is not { } sign)
        {
            return null;
        }

        double margin = range == GammaRange.WeibullTail ? WeibullTailMargin : 0;
        if (!range.Excludes(sign.Lower - margin, sign.Upper + margin))
        {
            return null;
        }

        string tail = sign.Lower > range.Max ? "heavy" : "short";
        warn($"{definition.Name} is for {range.Phrase} only, and this tail looks {tail}: {sign}; try --estimator {sign.Estimator}");
        return $"for {range.Phrase} only";
    }
}
