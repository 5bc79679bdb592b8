using System.Text.Json.Nodes;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Selections;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Rules;

namespace Tailsim.Exhibits.Pages;

/// <summary>What a study estimated and how, in sentences. With citations, each estimator and rule is followed by its source.</summary>
internal sealed class EstimatorWording(RunRecord record, SummaryTable summary, Citations? citations)
{
    private const string OnCompleteData = " on complete data";

    public string Sentences()
    {
        IEnumerable<EstimatorRecord> all = record.Settings.SelectMany(setting => setting.Estimators);
        return Prose.Join(" ", [.. all.GroupBy(estimator => estimator.Target).Select(OfTarget), Grids(), Rules(), Bootstraps()]);
    }

    /// <summary>The record's description is the key, its arguments in brackets, and perhaps the data that it sees.</summary>
    private static EstimatorDefinition? DefinitionOf(EstimatorRecord estimator) =>
        EstimatorNames.BuiltIn(estimator.Estimator.Replace(OnCompleteData, "", StringComparison.Ordinal).Split('(')[0]);

    /// <summary>"Hill on complete data", "Weissman with p = 0.01". A key whose value differs between settings is left out.</summary>
    private static string MethodOf(IEnumerable<EstimatorRecord> inEachSetting)
    {
        string description = inEachSetting.First().Estimator;
        if (DefinitionOf(inEachSetting.First()) is not { } definition)
        {
            return description;
        }

        static string[] Arguments(EstimatorRecord one) => one.Estimator.Split('(', ')') is [_, var inner, _] ? inner.Split(", ") : [];
        IEnumerable<string> shared = inEachSetting.Select(Arguments).Aggregate((some, others) => [.. some.Intersect(others)]);
        string values = Prose.List(shared.Select(argument => string.Join(" = ", argument.Split(' ', 2))));
        string with = values == "" ? "" : $" with {values.Replace("= -", "= −", StringComparison.Ordinal)}";
        string data = description.EndsWith(OnCompleteData, StringComparison.Ordinal) ? OnCompleteData : "";
        return definition.PaperName + with + data;
    }

    /// <summary>A method with the names that the figures give it, where those are not its own.</summary>
    private static string Describe(IGrouping<string, string> names)
    {
        bool IsOwn(string name) => $"{names.Key} ".StartsWith($"{name} ", StringComparison.Ordinal);
        return names.All(IsOwn) ? names.Key : $"{names.Key} (as {Prose.List(names.Select(name => $"“{name}”"))})";
    }

    /// <summary>The values of these keys at any depth, also where they are varied, as in estimators.k.</summary>
    private static IEnumerable<string> ValuesUnder(JsonNode? node, string[] keys, bool isWanted = false) =>
        node switch
        {
            JsonObject map => map.Where(entry => entry.Key is not ("figures" or "tables" or "claims" or "with"))
                .SelectMany(entry => ValuesUnder(entry.Value, keys, keys.Contains(entry.Key.Split('.')[^1]))),
            JsonArray list => list.SelectMany(item => ValuesUnder(item, keys, isWanted)),
            JsonValue value when isWanted => [value.ToString()],
            _ => [],
        };

    private string OfTarget(IGrouping<Target, EstimatorRecord> estimators)
    {
        IGrouping<string, EstimatorRecord>[] labelled = [.. estimators.GroupBy(estimator => estimator.Label)];
        string SourceOf(IEnumerable<EstimatorRecord> one) => citations is null ? "" : DefinitionOf(one.First())?.Source ?? "";
        string Listed(IEnumerable<IGrouping<string, EstimatorRecord>> some) =>
            Prose.List(some.GroupBy(MethodOf, one => summary.Names.Of(one.Key)).Select(Describe));

        IEnumerable<string> bySource = labelled.GroupBy(SourceOf).Select(group => Cited(Listed(group), group.Key));
        string target = Targets.Of(estimators.Key).Phrase;
        return (estimators.Key, labelled.Length) switch
        {
            (Target.Other, _) => $"The study computes {Prose.List(bySource)}.",
            (_, 1) => $"The estimator of {target} is {Prose.List(bySource)}.",
            _ => $"The estimators of {target} are {Prose.List(bySource)}.",
        };
    }

    private string Cited(string what, string source) =>
        citations is null || source == "" ? what : $"{what}, following {citations.Cite(source)}";

    private string Grids()
    {
        static string Grid(IGrouping<string, SummaryRow> rows)
        {
            string values = SampleWording.Values(rows.Select(row => row.Constant(rows.Key)));
            return rows.Key switch
            {
                "k" => $"the top k values, for k {values}",
                "m" => $"blocks of size m, for m {values}",
                _ => $"thresholds u, for u {values}",
            };
        }

        string[] grids = [.. summary.Rows.Where(row => !row.IsAuto).GroupBy(row => row.IndexKey).Select(Grid)];
        bool followsM = summary.Rows.Any(row => row.Point is { K: not null, M: not null });
        string asK = followsM ? " An estimator that is indexed by k then takes k = min(⌊3n/m⌋, n − 1)." : "";
        return grids.Length == 0 ? "" : $"Estimates use {string.Join("; or ", grids)}.{asK}";
    }

    private string Rules()
    {
        string[] named = summary.Rows.Any(row => row.IsAuto) ? [.. ValuesUnder(record.Scenario, ["k", "m", "rule"])] : [];
        RuleDefinition[] rules = [.. RuleCatalogue.All.Where(rule => named.Contains(rule.Name, StringComparer.OrdinalIgnoreCase))];
        string list = Prose.List(rules.Select(rule => Cited($"“{rule.Name}”", rule.Source)));
        return rules.Length switch
        {
            0 => "",
            1 => $"Where the index is chosen from each sample, the rule is {list}.",
            _ => $"Where the index is chosen from each sample, the rules are {list}.",
        };
    }

    private string Bootstraps()
    {
        string[] resamples = [.. ValuesUnder(record.Scenario, ["bootstrap"]).Distinct()];
        return resamples.Length == 0 ? "" : $"Bootstrap intervals take {string.Join(" or ", resamples)} resamples.";
    }
}
