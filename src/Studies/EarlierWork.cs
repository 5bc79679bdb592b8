using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>Finds what earlier runs have stored for a scenario.</summary>
internal static class EarlierWork
{
    /// <summary>A runner that knows every sound block of the folder.</summary>
    public static Runner Resume(Scenario scenario, ResultFolder folder, WorkContext work)
    {
        var runner = new Runner(scenario.Plan, folder.Blocks, work);
        runner.FindStored(Shard.Everything);
        return runner;
    }
}
