namespace Tailsim.Simulation.Plans;

/// <summary>All that a scenario asks to be simulated.</summary>
/// <param name="Settings">One for each case and combination of varied values, in the scenario's order.</param>
internal sealed record Plan(IReadOnlyList<Setting> Settings)
{
    /// <summary>The words that name the scenario, and its seed if that was replaced, on a command line.</summary>
    public IReadOnlyList<string> Source { get; init; } = [];
}
