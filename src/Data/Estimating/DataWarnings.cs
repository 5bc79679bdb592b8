using Tailsim.Data.Reading;
using Tailsim.Estimators;

namespace Tailsim.Data.Estimating;

/// <summary>Tells of what in a user's data could make an estimate mislead.</summary>
internal sealed class DataWarnings(DataFile data, RankedSample sample, Action<string> warn)
{
    public bool AllCensored(GridPoint point) => point.K is { } k && !sample.Observed[..k].Contains(true);

    public void OfIgnoredColumns(EstimatorDefinition definition)
    {
        if (definition.UsesStatus != data.Observed is not null)
        {
            warn(
                definition.UsesStatus
                    ? $"{definition.Name} is for censored data, and without --status every value counts as observed"
                    : $"{definition.Name} ignores the status: it takes censored values as observed"
            );
        }

        if (definition.UsesWeights != data.Weights is not null)
        {
            warn(
                definition.UsesWeights
                    ? $"{definition.Name} is for surveys, and without --weight or --inclusion every weight is 1"
                    : $"{definition.Name} ignores the weights; hill-ht uses them"
            );
        }
    }

    public void OfTheTop(EstimatorDefinition definition, DataEstimate[] reported, EstimatePath path, bool isJittered)
    {
        if (reported.Where(row => AllCensored(row.Point)).Max(row => row.Point.K) is { } censored)
        {
            warn(
                $"{definition.Name}: the top {censored} are all censored, so at that k and below the data say nothing of the tail; raise k"
            );
        }

        // Under auto this covers the candidates too, so that a choice narrowed by undefined ones does not pass in silence.
        foreach (IGrouping<Cause, double> undefined in path.Estimates.ToArray().Where(double.IsNaN).GroupBy(Causes.Of))
        {
            bool canJitter = undefined.Key == Cause.TiedValues && definition.Index == IndexKind.M && !isJittered;
            warn(
                $"{definition.Name} is undefined ({undefined.Key.Describe()}) at {undefined.Count()} of the {path.Length} indices tried{(canJitter ? "; --jitter breaks ties in rounded data" : "")}"
            );
        }

        int top = reported.Max(row => row.Point.K) ?? 0;
        int ties = Enumerable.Range(0, top).Count(i => sample.Values[i] == sample.Values[i + 1]);
        if (ties > 0)
        {
            warn(
                $"{definition.Name}: {Numbers.Count(ties)} of the top {Numbers.Count(top)} values equal the next one; the estimator assumes continuous data"
            );
        }
    }
}
