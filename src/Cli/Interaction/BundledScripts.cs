using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Interaction;

/// <summary>The scripts that are bundled beside the scenarios, and what becomes of a suite that cannot run them.</summary>
internal static class BundledScripts
{
    /// <summary>Null if there is no file of that name.</summary>
    public static byte[]? Read(string name)
    {
        using Stream? resource = typeof(BundledScripts).Assembly.GetManifestResourceStream($"scripts/{name}");
        using var bytes = new MemoryStream();
        resource?.CopyTo(bytes);
        return resource is null ? null : bytes.ToArray();
    }

    /// <summary>Whether it has scripts, and is here only because its suite was named.</summary>
    public static bool MayBeSkipped(LoadedScenario loaded, IEnumerable<string> names) =>
        loaded.Source.IsBundled && !names.Contains(loaded.Source.Origin) && loaded.Scenario.Plan.ScriptFiles().Any();

    /// <summary>Leaves out the scenarios of a suite whose interpreter is absent, with a line for each.</summary>
    public static LoadedScenario[] Runnable(IEnumerable<LoadedScenario> loaded, IEnumerable<string> names, Terminal terminal) =>
        Runnable(loaded, names, terminal.Inform, ScriptHost.Absence);

    /// <summary>Asks at most once why each language is absent, since that starts its interpreter.</summary>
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
