using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>
/// Compares what a script loads today with what it had loaded for the stored blocks. An edited file shows without an interpreter, but
/// a new file, a module that is found elsewhere, or a new version of a package does not. No function is called.
/// </summary>
internal sealed class InputCheck
{
    private readonly ScriptFile script;
    private readonly string[] filesAtLoading;
    private readonly ILookup<string, ScriptInput> imports;

    /// <summary>Throws if the script cannot be loaded.</summary>
    private InputCheck(ScriptFunction function, IEnumerable<ScriptInput> stored, CancellationToken cancellation)
    {
        script = function.File;
        string[] names = [.. stored.Where(input => input.Kind != InputKind.File).Select(input => input.Name).Distinct()];
        using var host = new ScriptHost(warn: _ => { }, cancellation);
        host.Describe(function);
        filesAtLoading = [.. host.InputsOf(script).Where(input => input.Kind == InputKind.File).Select(input => input.Version)];
        ScriptInput[] today = host.Use(function, process => process.Probe(function, names));
        imports = today.Where(input => input.Kind != InputKind.File).ToLookup(input => input.Name);
    }

    /// <summary>Drops the blocks whose scripts would load other code today, and returns them. A changed package gets a warning.</summary>
    public static List<StoredBlock> DropOutdated(StoredRun run, WorkContext work)
    {
        IGrouping<ScriptFile, Use>[] byScript =
        [
            .. run.Distinct.Where(estimates => estimates.Blocks.Any(IsTracked))
                .SelectMany(estimates => estimates.Scripts, (estimates, script) => new Use(estimates, script.Function, script.Inputs))
                .GroupBy(use => use.Function.File),
        ];
        var checks = new InputCheck?[byScript.Length];
        void Load(int position) => checks[position] = Of([.. byScript[position]], work);
        Workers.Run([.. Enumerable.Range(0, checks.Length)], work.Threads, Load, work.Cancellation);

        List<StoredBlock> dropped = [];
        foreach ((InputCheck? check, IEnumerable<Use> uses) in checks.Zip(byScript).Where(pair => pair.First is not null))
        {
            foreach (Use use in uses)
            {
                dropped.AddRange(use.Estimates.Drop(block => IsTracked(block) && check!.IsOutdated([.. block.Inputs(use.Kind)])));
            }

            check!.WarnOfPackages(uses.SelectMany(use => use.Inputs), work.Warn);
        }

        return dropped;
    }

    private static bool IsTracked(StoredBlock block) => !block.Has(LogKind.Unchecked);

    /// <summary>Null if the script does not run here, as on a machine that only draws the figures of a cluster's results.</summary>
    private static InputCheck? Of(Use[] uses, WorkContext work)
    {
        try
        {
            return new InputCheck(uses[0].Function, uses.SelectMany(use => use.Inputs), work.Cancellation);
        }
        catch (InputException error)
        {
            work.Warn($"the stored results of {uses[0].Function.File.Name} are used without a check of what it loads: {error.Message}");
            return null;
        }
    }

    private bool IsOutdated(ScriptInput[] stored)
    {
        // The hashes are compared, and not the paths, since the project may have moved.
        bool loadsNewFile = filesAtLoading.Except(stored.Select(input => input.Version)).Any();
        return loadsNewFile || stored.Where(input => input.Kind != InputKind.File).GroupBy(input => input.Name).Any(IsFoundElsewhere);
    }

    /// <summary>Whether a name that was missing is found today, or a module is another file, or hides a package.</summary>
    private bool IsFoundElsewhere(IGrouping<string, ScriptInput> stored)
    {
        static string? FileOf(IEnumerable<ScriptInput> inputs) =>
            inputs.FirstOrDefault(input => input is { Kind: InputKind.Module, IsMissing: false })?.Version;
        static bool IsFound(IEnumerable<ScriptInput> inputs) => inputs.Any(input => !input.IsMissing);
        IEnumerable<ScriptInput> today = imports[stored.Key];
        return IsFound(today) && (!IsFound(stored) || FileOf(today) != FileOf(stored));
    }

    private void WarnOfPackages(IEnumerable<ScriptInput> stored, Action<string> warn)
    {
        foreach (ScriptInput package in stored.Where(input => input.Kind == InputKind.Package).Distinct())
        {
            ScriptInput? today = imports[package.Name].FirstOrDefault(input => input.Kind == InputKind.Package);
            if (today is null ? imports[package.Name].Any(input => input.IsMissing) : today.Version != package.Version)
            {
                string here = today is null ? "it is not installed here" : $"here it has the version {today.Version}";
                warn(
                    $"stored results of {script.Name} were computed with {package.Name} {package.Version}, and {here}. "
                    + "They are reused; --fresh computes them again"
                );
            }
        }
    }

    private sealed record Use(StoredEstimates Estimates, ScriptFunction Function, LogKind Kind)
    {
        public IEnumerable<ScriptInput> Inputs => Estimates.Blocks.SelectMany(block => block.Inputs(Kind));
    }
}
