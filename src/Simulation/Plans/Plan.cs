namespace Tailsim.Simulation.Plans;

/// <summary>All that a scenario asks to be simulated.</summary>
/// <param name="Settings">One for each case and combination of varied values, in the scenario's order.</param>
internal sealed record Plan(IReadOnlyList<Setting> Settings)
{
    /// <summary>The words that name the scenario, and its seed if that was replaced, on a command line.</summary>
    public IReadOnlyList<string> Source { get; init; } = [];

    /// <summary>The same plan, with these channels stored for every estimator.</summary>
    public Plan Storing(Channels channels)
    {
        Setting Storing(Setting setting) =>
            new(setting.Info, setting.Sampling, [.. setting.Estimators.Select(method => method with { Measured = channels })]);
        return this with { Settings = [.. Settings.Select(Storing)] };
    }
}
