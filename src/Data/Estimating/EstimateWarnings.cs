using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Warns when an estimator does not suit the data, and gives each estimate its note.</summary>
internal sealed class EstimateWarnings(RankedData data, Action<string> warn)
{
    // At any usable k, the bias can move an estimate of γ = 0 this far from 0.
    private const double WeibullTailMargin = 0.5;

    private readonly RankedSample sample = data.NewSample();
    private bool hasWarnedOfTies;

    public void BeforeEstimating(Method method)
    {
        EstimatorDefinition definition = method.Definition;
        if (definition.Caution(definition.Name, method.Arguments) is { } caution)
        {
            warn(caution);
        }

        WarnOfIgnoredColumns(definition);
        if (definition.UsesBlockMaxima && !data.HasTimeOrder)
        {
            warn($"{definition.Name} takes blocks of rows in the file's order, which here is sorted or counted; give it in time order");
        }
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
    public DataEstimate[] Annotate(Method method, DataEstimate[] reported)
    {
        EstimatorDefinition definition = method.Definition;
        int top = (int)reported.Select(row => row.K).Where(k => k <= sample.Count).DefaultIfEmpty().Max();
        WarnOfTopValues(definition, reported, top);
        string?[] cautions = reported.Any(row => row.IsDefined) ? [CheckFixedLimit(definition, top), CheckGammaRange(definition, top)] : [];
        if (reported.Any(row => row.IsAtBound))
        {
            warn($"{definition.Name}: the fit lies at γ = −1, which is the bound of the search; the tail may be shorter still");
        }

        string Note(DataEstimate row)
        {
            string ofInterval = AllCensored(row) ? Cause.AllCensored.Describe() : row.Note;
            IEnumerable<string?> notes = [row.IsAtBound ? "γ = −1 is the bound of the search" : null, ofInterval, .. cautions];
            return row.IsDefined ? string.Join("; ", notes.Where(note => note is [_, ..])) : Causes.Of(row.Estimate).Describe();
        }

        return Array.ConvertAll(reported, row => row with { Note = Note(row) });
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
        if (SampleWarnings.Coarseness(z) is { } distinct && SampleWarnings.Coarseness(sample.Values) is null)
        {
            warn(
                $"{definition.Name}: the data are too coarse at k = {Numbers.Count(top)}, "
                    + $"where they take only {Numbers.Count(distinct, "distinct value")}"
            );
        }

        // Values censored at a limit are tied by design.
        int ties = 0;
        for (int i = 0; i + 1 < z.Length; i++)
        {
            ties += z[i] == z[i + 1] && (!definition.UsesStatus || sample.Observed[i]) ? 1 : 0;
        }

        if (ties > 0 && 20L * ties >= top && !hasWarnedOfTies)
        {
            hasWarnedOfTies = true;
            warn(
                $"{definition.Name}: {Numbers.Count(ties)} of the top {Numbers.Count(top)} values equal the next one; "
                    + "the estimators assume continuous data"
            );
        }
    }

    private string? CheckFixedLimit(EstimatorDefinition definition, int top)
    {
        if (!definition.FailsUnderFixedLimit || !sample.HasStatus)
        {
            return null;
        }

        if (!FixedLimits.HideTheTop(sample))
        {
            if (FixedLimits.CensoredAt(sample, top) is > 0 and int limited)
            {
                warn(
                    $"{definition.Name}: {Numbers.Count(limited)} of the top {Numbers.Count(top)} are censored at a few fixed limits, "
                        + "which its theory does not cover; compare hill-efg for a heavy tail, or weibull-censored for a light one"
                );
            }

            return null;
        }

        warn(
            $"{definition.Name} is wrong at every k when the top is censored at a fixed limit, as it seems to be here "
                + "(by a policy or the end of a study, say); use hill-efg for a heavy tail, or weibull-censored for a light one"
        );
        return "wrong under a fixed limit";
    }

    private string? CheckGammaRange(EstimatorDefinition definition, int k)
    {
        GammaRange range = definition.IsFor;
        if (range == GammaRange.Any || TailSign.Of(sample, data.IsWeighted, k) is not { } sign)
        {
            return null;
        }

        double margin = range == GammaRange.WeibullTail ? WeibullTailMargin : 0;
        if (!range.Excludes(sign.Lower - margin, sign.Upper + margin))
        {
            return null;
        }

        string tail = sign.Lower > range.Max ? "heavy" : "short";
        warn($"{definition.Name} is for {range.Phrase} only, and this tail looks {tail}: {sign}");
        return $"for {range.Phrase} only";
    }
}
