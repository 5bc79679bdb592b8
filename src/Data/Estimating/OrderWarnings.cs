using Tailsim.Estimators;

namespace Tailsim.Data.Estimating;

/// <summary>Warnings about the order of the rows: it is lost, blocks lack rows, or large values come in clusters.</summary>
internal static class OrderWarnings
{
    // A file this short may hold annual maxima.
    private const int MaxYears = 300;

    public static IEnumerable<string> Of(RankedData data, EstimatorAnalysis[] results, AnalysisOptions options)
    {
        IEnumerable<string?> ofEach = results.SelectMany(result => OfOne(data, result));
        return ofEach.Concat(OfClusters(data, results, options)).OfType<string>();
    }

    private static IEnumerable<string?> OfOne(RankedData data, EstimatorAnalysis result)
    {
        EstimatorDefinition definition = result.Definition;
        int m = (int)result.Reported.Select(row => row.M).Where(double.IsFinite).DefaultIfEmpty(1).Max();
        bool isOfSeries = definition.Target == Target.ExtremalIndex;
        if (!data.HasTimeOrder && ((definition.UsesBlockMaxima && m > 1) || isOfSeries || result.IsOfPeaks))
        {
            string what = result.IsOfPeaks ? "--decluster" : definition.Name;
            yield return $"{what} takes the rows in the file's order, which here is sorted or counted; give them in time order";
        }

        if (DataEvaluator.TakesMaxima(definition) && (data.Blocks is not null || (data.Order.MissingRows > 0 && m > 1)))
        {
            yield return new BlockMaxima(data, m).Warning;
        }

        if (DataEvaluator.TakesMaxima(definition) && result.Method.Rule is not null && m > 1 && data.Count <= MaxYears)
        {
            yield return $"{definition.Name} fits the maxima of blocks of {m} rows; if the values are maxima already, add --m 1";
        }

        if (isOfSeries && data.Order.MissingRows > 0)
        {
            yield return $"{definition.Name} joins the rows on both sides of a missing one; for a stretch with none, use --skip and --rows";
        }
    }

    private static IEnumerable<string?> OfClusters(RankedData data, EstimatorAnalysis[] results, AnalysisOptions options)
    {
        EstimatorAnalysis[] byK = [.. results.Where(one => one.Definition is { Index: IndexKind.K, Target: not Target.ExtremalIndex })];
        if (options.Run is null)
        {
            IEnumerable<DataEstimate> rows = byK.SelectMany(result => result.Reported).Where(row => row.IsDefined && row.K > 0);
            return [Clusters.Warning(data, (int)rows.Select(row => row.K).DefaultIfEmpty().Max())];
        }

        return results.Any(result => result.IsOfPeaks)
            ? byK.Where(result => !result.IsOfPeaks).Select(result => $"{result.Definition.Name} ignores --decluster")
            : ["none of these estimators uses --decluster"];
    }
}
