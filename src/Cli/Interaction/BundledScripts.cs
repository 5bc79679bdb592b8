using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Interaction;

/// <summary>The scripts of the bundled scenarios. In a suite, a scenario is skipped if its interpreter is missing.</summary>
internal static class BundledScripts
{
    /// <summary>The contents of a bundled script; null if there is none of that name.</summary>
    public static byte[]? Read(string name)
    {
        using Stream? resource = typeof(BundledScripts).Assembly.GetManifestResourceStream($"scripts/{name}");
        using var bytes = new MemoryStream();
        resource?.CopyTo(bytes);
        return resource is null ? null : bytes.ToArray();
    }

    /// <summary>True if the scenario has scripts, and the user named only its suite and not the scenario itself.</summary>
    public static bool MayBeSkipped(LoadedScenario loaded, IEnumerable<string> names) =>
        loaded.Source.IsBundled && !names.Contains(loaded.Source.Origin) && loaded.Scenario.Plan.ScriptFiles().Any();

    /// <summary>Leaves out the scenarios of a suite whose interpreter is absent, with a line for each.</summary>
    public static LoadedScenario[] Runnable(IEnumerable<LoadedScenario> loaded, IEnumerable<string> names, Terminal terminal) =>
        Runnable(loaded, names, terminal.Inform, ScriptHost.Absence);

    /// <summary>Skips scenarios whose interpreter is missing. Each language is checked once, since that starts its interpreter.</summary>
    public static LoadedScenario[] Runnable(
        IEnumerable<LoadedScenario> loaded,
        IEnumerable<string> names,
        Action<string> inform,
        Func<Language, string?> absence
    )
    {
        Dictionary<Language, Lazy<string?>> absences = Language.All.ToDictionary(one => one, one => new Lazy<string?>(() => absence(one)));
        List<LoadedScenario> runnable = [];
        foreach (LoadedScenario one in loaded)
        {
            IEnumerable<Language> needed = MayBeSkipped(one, names) ? one.Scenario.Plan.ScriptFiles().Select(file => file.Language) : [];
            if (needed.FirstOrDefault(language => absences[language].Value is not null) is { } absent)
            {
                inform($"{one.Scenario.Name}: skipped, since it needs {absent.Name}: {absences[absent].Value}");
            }
            else
            {
                runnable.Add(one);
            }
        }

        return [.. runnable];
    }
}
