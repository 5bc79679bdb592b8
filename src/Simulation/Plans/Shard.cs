namespace Tailsim.Simulation.Plans;

/// <summary>Shard I of N, with I from 1.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Everything { get; } = new(1, 1);

    public override string ToString() => $"{Index}/{Count}";
}
