namespace Tailsim.Simulation.Plans;

/// <summary>What can be kept of each estimate. The numbers are part of the stored format.</summary>
[Flags]
internal enum Channels
{
    None = 0,
    Estimate = 1,
    StandardError = 2,
    Lower = 4,
    Upper = 8,
    ChosenK = 16,
    ChosenThreshold = 32,
}
