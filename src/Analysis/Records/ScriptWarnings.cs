using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Records;

/// <summary>Counts the errors and warnings of a run's scripts, message by message.</summary>
internal sealed class ScriptWarnings(Plan plan, StoredRun stored)
{
    // A message that quotes a value differs on every replicate.
    private const int MaxMessages = 10;

    public IEnumerable<string> All(IReadOnlyList<ScriptRecord> scripts)
    {
        IEnumerable<string> faults = scripts.SelectMany(script => script.Faults!).Select(fault => fault.Warning());
        return faults.Concat(scripts.SelectMany(OfMixedVersions))
            .Concat(plan.Settings.SelectMany(setting => OfEstimators(setting, LogKind.Error).Concat(OfRetries(setting))))
            .Concat(plan.Settings.SelectMany(setting => OfPopulation(setting).Concat(OfEstimators(setting, LogKind.Warning))));
    }

    private static IEnumerable<string> OfMixedVersions(ScriptRecord script)
    {
        if (script.Interpreters.Count > 1)
        {
            yield return $"{script.File} was run by {string.Join(" and by ", script.Interpreters)}, which may differ in their random "
                + "numbers and last digits; --fresh computes it all with one";
        }

        foreach (IGrouping<string, PackageRecord> package in script.Packages!.GroupBy(one => one.Name).Where(one => one.Count() > 1))
        {
            yield return $"{script.File} was run with the versions {string.Join(" and ", package.Select(one => one.Version))} of "
                + $"{package.Key}, which may give different results; --fresh computes it all with one";
        }
    }

    private IEnumerable<string> OfRetries(Setting setting) =>
        from estimator in setting.Estimators
        from entry in stored[estimator.Info].Log
        where entry.Kind == LogKind.Retry
        select $"{setting.Info}: {estimator.Info.Label} lacked a package, a file or a process on some replicates. "
            + "That depends on the machine, so the next run tries them again";

    private IEnumerable<string> OfEstimators(Setting setting, LogKind kind) =>
        setting.Estimators.Where(one => one.Script is not null).SelectMany(one => Count(setting, one, one.Script!.Function.File, kind));

    /// <summary>The population's warnings are in every estimator's blocks, so the first is enough.</summary>
    private IEnumerable<string> OfPopulation(Setting setting) =>
        setting.Sampling.Population.Script is { } function
            ? Count(setting, setting.Estimators[0], function.File, LogKind.PopulationWarning)
            : [];

    private IEnumerable<string> Count(Setting setting, PlannedMethod estimator, ScriptFile script, LogKind kind)
    {
        bool isPopulation = kind == LogKind.PopulationWarning;
        string subject = $"{setting.Info}: {(isPopulation ? "the population" : estimator.Info.Label)}";
        string noun = kind == LogKind.Error ? "error" : "warning";
        LogEntry[] log = [.. stored[estimator.Info].Log.Where(entry => entry.Kind == kind).OrderByDescending(entry => entry.Count)];
        foreach (LogEntry entry in log.Take(MaxMessages))
        {
            string command = plan.SampleCommand(setting.Info, entry.FirstReplicate, estimator.UsesCompleteData && !isPopulation);
            string place = entry.Line > 0 ? $"{script.Name}:{Numbers.Whole(entry.Line)}" : script.Name;
            yield return $"{subject} gave this {noun} in {Numbers.Count(entry.Count)} of {Numbers.Count(setting.Replicates, "replicate")}: "
                + $"{place}: {entry.Text.TrimEnd('.')}. To write the first such sample out: {command}";
        }

        if (log.Length > MaxMessages)
        {
            string most = Numbers.Count(log[MaxMessages].Count, "replicate");
            yield return $"{subject} gave {Numbers.Count(log.Length - MaxMessages, $"other {noun}")}, each in at most {most}";
        }
    }
}
