using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Records;

/// <summary>What run.json says of a file under <c>depends</c>.</summary>
internal sealed record DependencyRecord(string File, string Sha256);

/// <summary>What run.json says of a script. It has several interpreters if its blocks were computed by different versions.</summary>
internal sealed record ScriptRecord(string File, string Sha256, IReadOnlyList<string> Interpreters, IReadOnlyList<DependencyRecord> Depends)
{
    public static ScriptRecord[] Of(Plan plan, StoredRun stored) =>
        [.. Uses(plan, stored).GroupBy(use => use.Function.File, (file, uses) => Of(file, [.. uses]))];

    private static ScriptRecord Of(ScriptFile script, (ScriptFunction Function, StoredEstimates Estimates)[] uses)
    {
        IEnumerable<string> versions = uses.SelectMany(use => Versions(use.Estimates, script.Language)).Distinct();
        IEnumerable<Dependency> files = uses.SelectMany(use => use.Function.Dependencies).Distinct();
        return new ScriptRecord(
            script.Name,
            script.Hash,
            Interpreters: [.. versions.Order(StringComparer.Ordinal)],
            Depends: [.. files.Select(file => new DependencyRecord(file.Name, file.Hash))]
        );
    }

    /// <summary>Each function, with the estimates that depend on it.</summary>
    private static IEnumerable<(ScriptFunction Function, StoredEstimates Estimates)> Uses(Plan plan, StoredRun stored) =>
        from setting in plan.Settings
        from estimator in setting.Estimators
        from function in setting.ScriptsOf(estimator)
        select (function, stored[estimator.Info]);

    private static IEnumerable<string> Versions(StoredEstimates estimates, Language language) =>
        estimates.Log.Where(entry => entry.Language == language).Select(entry => entry.Text);
}
