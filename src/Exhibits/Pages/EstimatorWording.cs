using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Rules;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>What a study estimated and how, in sentences. With citations, each estimator and rule is followed by its source.</summary>
internal sealed class EstimatorWording(SummaryTable summary, Citations? citations)
{
    private readonly EstimatorRecord[] all = [.. summary.Settings.SelectMany(setting => setting.Estimators)];

    public string Sentences() =>
        Prose.Join(" ", [.. all.GroupBy(estimator => estimator.Target).Select(OfTarget), Grids(), Rules(), Intervals()]);

    private static EstimatorDefinition? DefinitionOf(MethodRecord method) =>
        method.BuiltIn ? EstimatorNames.BuiltIn(method.Estimator.Name) : null;

    /// <summary>One estimator with the values that its keys take over the settings: "Weissman with p = 0.001 or 0.01".</summary>
    private static string MethodOf(EstimatorRecord[] inEachSetting)
    {
        static string KeyOf(IGrouping<string, ArgumentValue> key) =>
            $"{key.Key} {(key.Distinct().Count() > NamedWording.MaxListed ? "" : "= ")}{NamedWording.Values(key)}";

        MethodRecord first = inEachSetting[0].Method;
        string name = DefinitionOf(first)?.PaperName ?? first.Estimator.Name;
        string script = first.Estimator.Script is { } file ? $"of {file}" : "";
        var keys = inEachSetting.SelectMany(one => one.Method.Estimator.Keys).GroupBy(key => key.Key, key => key.Value);
        string with = keys.Any() ? $"with {Prose.List(keys.Select(KeyOf))}" : "";
        return Prose.Join(" ", name, script, with, first.CompleteData ? "on complete data" : "");
    }

    /// <summary>A method with the names that the figures give it, where those differ from its own.</summary>
    private static string Describe(IGrouping<string, string> names)
    {
        bool IsOwn(string name) => $"{names.Key} ".StartsWith($"{name} ", StringComparison.Ordinal);
        return names.All(IsOwn) ? names.Key : $"{names.Key} (as {Prose.List(names.Select(name => $"“{name}”"))})";
    }

    private string OfTarget(IGrouping<Target, EstimatorRecord> estimators)
    {
        // One label may stand for different estimators in different cases.
        EstimatorRecord[][] distinct =
        [
            .. estimators
                .GroupBy(one => (one.Label, one.Method.Estimator.Name, one.Method.Estimator.Script, one.Method.CompleteData))
                .Select(Enumerable.ToArray),
        ];
        string SourceOf(EstimatorRecord[] one) => Following(DefinitionOf(one[0].Method)?.Sources ?? []);
        string Listed(IEnumerable<EstimatorRecord[]> some) =>
            Prose.List(some.GroupBy(MethodOf, one => summary.Names.Of(one[0].Label)).Select(Describe));

        string list = Prose.List(distinct.GroupBy(SourceOf).Select(group => Listed(group) + group.Key));
        string target = Targets.Of(estimators.Key).Phrase;
        return (estimators.Key, distinct.Length) switch
        {
            (Target.Other, _) => $"The study computes {list}.",
            (_, 1) => $"The estimator of {target} is {list}.",
            _ => $"The estimators of {target} are {list}.",
        };
    }

    private string Following(IReadOnlyList<string> sources) =>
        citations is null || sources.Count == 0 ? "" : $", following {citations.Cite(sources)}";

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
        RuleDefinition[] rules = [.. RuleCatalogue.All.Where(rule => all.Any(one => one.Method.Rule?.Name == rule.Name))];
        string list = Prose.List(rules.Select(rule => $"“{rule.Name}”{Following(rule.Sources)}"));
        return rules.Length switch
        {
            0 => "",
            1 => $"Where the index is chosen from each sample, the rule is {list}.",
            _ => $"Where the index is chosen from each sample, the rules are {list}.",
        };
    }

    private string Intervals()
    {
        string[] profiled = [.. all.Where(one => one.Method.Interval == "profile").Select(one => summary.Names.Of(one.Label)).Distinct()];
        int[] resamples = [.. all.Select(one => one.Method.Resamples).Where(count => count > 0).Distinct().Order()];
        return Prose.Join(
            " ",
            profiled.Length == 0 ? "" : $"The intervals of {Prose.List(profiled)} come from the profile likelihood.",
            resamples.Length == 0 ? "" : $"Bootstrap intervals take {string.Join(" or ", resamples)} resamples."
        );
    }
}
