using System.Collections;
using System.Globalization;
using Microsoft.Data.Analysis;
using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Scenarios.Settings;
using Tailsim.Studies.Estimating;

namespace Tailsim.Studies;

/// <summary>Applies estimators to a program's own data.</summary>
public static class Tail
{
    private static readonly Syntax Properties = Syntax.OfArguments(key =>
        key switch
        {
            "estimator" => key,
            "k" or "m" or "threshold" or "bootstrap" => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(key),
            _ => $"Keys[\"{key}\"]",
        }
    );

    /// <summary>Does what <c>tailsim estimate --format csv</c> does, and gives the same columns. No array is changed.</summary>
    /// <param name="values">At least two finite numbers, in time order if the estimator takes blocks.</param>
    /// <param name="estimator">A name, or several with commas between them.</param>
    /// <param name="options">The command's defaults if null.</param>
    /// <exception cref="InputException">The data or the options have a mistake, which the message names.</exception>
    public static DataFrame Estimate(ReadOnlySpan<double> values, string estimator, EstimateOptions? options = null)
    {
        options ??= new EstimateOptions();
        if (options is { Level: not (> 0 and < 1) } or { Bootstrap: < 0 or > Limits.Resamples })
        {
            throw new InputException($"Level must be between 0 and 1, and Bootstrap from 0 to {Numbers.Count(Limits.Resamples)}");
        }

        RankedData data = RankedData.OfCopies(values, options.Observed, options.Weights);
        GivenKey[] keys = [.. options.Keys.Select(pair => new GivenKey(Properties.Name(pair.Key), null, pair.Key, Items(pair.Value)))];
        Dictionary<string, string[]> grids =
            new() { ["k"] = Items(options.K), ["m"] = Items(options.M), ["threshold"] = Items(options.Threshold) };
        var request = new DataRequest(Properties, keys, grids) { Resamples = options.Bootstrap, Level = options.Level };
        EstimatorDefinition[] named = [.. Items(estimator).Select(name => request.Find(options.Catalogue, name))];
        var common = new AnalysisOptions { Seed = options.Seed, Threads = Environment.ProcessorCount };
        DataMethod[] methods = request.Resolve(named, data.Count, options.Warn);
        EstimatorAnalysis[] results = new DataAnalysis(data, common, options.Warn).Analyse(methods);
        return new DataFrame(EstimateColumn.For(results).Select(column => ToFrame(column, results)));
    }

    private static string[] Items(object? given) =>
        given switch
        {
            null => [],
            string text => ArgumentText.Split(text),
            IEnumerable list => [.. list.Cast<object>().SelectMany(Items)],
            _ => [Convert.ToString(given, CultureInfo.InvariantCulture)!],
        };

    private static DataFrameColumn ToFrame(EstimateColumn column, EstimatorAnalysis[] results)
    {
        IEnumerable<T> Cells<T>(Func<EstimatorAnalysis, DataEstimate, T> cell) => results.SelectMany(result => result.Reported, cell);
        return column.Number is { } number
            ? new DoubleDataFrameColumn(column.Name, Cells(number).Select(value => double.IsNaN(value) ? null : (double?)value))
            : new StringDataFrameColumn(column.Name, Cells(column.Text));
    }
}
