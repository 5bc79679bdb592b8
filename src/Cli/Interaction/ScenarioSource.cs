using Tailsim.Scenarios;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Interaction;

/// <summary>A scenario's text, and the path or bundled name that finds it.</summary>
internal sealed record ScenarioSource(string Origin, bool IsBundled, Func<string> Text)
{
    /// <summary>The bundled suite that it belongs to; empty for any other scenario.</summary>
    public string Suite { get; init; } = "";

    /// <summary>The absolute path or the bundled name, which finds the scenario from any working folder.</summary>
    public string FullName => IsBundled ? Origin : Path.GetFullPath(Origin);

    public Scenario Load(Overrides overrides)
    {
        ScriptFolder? scripts = IsBundled ? new ScriptFolder("") { Bundled = BundledScripts.Read } : null;
        return ScenarioReader.Read(Text(), Origin, new Catalogue(), overrides, scripts);
    }
}

/// <summary>A valid scenario, and the source that loads it again with other overrides.</summary>
internal sealed record LoadedScenario(ScenarioSource Source, Scenario Scenario);
