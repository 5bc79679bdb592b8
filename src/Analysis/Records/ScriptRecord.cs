using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Records;

/// <summary>What run.json says of a file that a script reads. Its path is from the scenario's folder.</summary>
internal sealed record DependencyRecord(string File, string Sha256);

/// <summary>What run.json says of a package that a script loaded.</summary>
internal sealed record PackageRecord(string Name, string Version);

/// <summary>What run.json says of a script. It has several versions of one thing if its blocks were computed with several.</summary>
internal sealed record ScriptRecord(string File, string Sha256, IReadOnlyList<string> Interpreters, IReadOnlyList<DependencyRecord> Depends)
{
    /// <summary>The user's files that it sourced or imported; null in an older record, as the next two are.</summary>
    public IReadOnlyList<DependencyRecord>? Loaded { get; init; }

    public IReadOnlyList<PackageRecord>? Packages { get; init; }

    public IReadOnlyList<ScriptFault>? Faults { get; init; }

    public static ScriptRecord[] Of(Plan plan, StoredRun stored) =>
        [.. Uses(plan, stored).GroupBy(use => use.Function.File, (file, uses) => Of(file, [.. uses]))];

    private static ScriptRecord Of(ScriptFile script, Use[] uses)
    {
        IEnumerable<LogEntry> log = uses.SelectMany(use => use.Estimates.Blocks).Distinct().SelectMany(block => block.Log);
        IEnumerable<string> versions = log.Where(entry => entry.Language == script.Language).Select(entry => entry.Text).Distinct();
        IEnumerable<Dependency> files = uses.SelectMany(use => use.Function.Dependencies).Distinct();
        ILookup<InputKind, ScriptInput> inputs = uses
            .SelectMany(use => use.Estimates.Blocks.SelectMany(block => block.Inputs(use.Kind)))
            .Distinct()
            .Where(input => input.Version.Length > 0)
            .OrderBy(input => $"{input.Name}\0{input.Version}", StringComparer.Ordinal)
            .ToLookup(input => input.Kind);
        return new ScriptRecord(
            script.Name,
            script.Hash,
            Interpreters: [.. versions.Order(StringComparer.Ordinal)],
            Depends: [.. files.Select(file => new DependencyRecord(file.Name, file.Hash))]
        )
        {
            Loaded = [.. inputs[InputKind.File].Select(file => new DependencyRecord(script.Beside(file.Name), file.Version)).Distinct()],
            Packages = [.. inputs[InputKind.Package].Select(package => new PackageRecord(package.Name, package.Version))],
            Faults = [.. uses.SelectMany(use => use.Estimates.Faults).Where(fault => fault.File == script.Name).Distinct()],
        };
    }

    /// <summary>Each function, with the estimates that depend on it.</summary>
    private static IEnumerable<Use> Uses(Plan plan, StoredRun stored) =>
        from setting in plan.Settings
        from estimator in setting.Estimators
        from script in stored[estimator.Info].Scripts.Zip(setting.ScriptsOf(estimator))
        select new Use(script.Second, stored[estimator.Info], script.First.Inputs);

    private sealed record Use(ScriptFunction Function, StoredEstimates Estimates, LogKind Kind);
}
