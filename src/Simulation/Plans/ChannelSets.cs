using System.Numerics;

namespace Tailsim.Simulation.Plans;

/// <summary>A set of channels as a list, in the order in which blocks hold them.</summary>
internal static class ChannelSets
{
    private static readonly Channels[] Singles =
    [
        Channels.Estimate,
        Channels.StandardError,
        Channels.Lower,
        Channels.Upper,
        Channels.ChosenK,
        Channels.ChosenThreshold,
    ];

    public static Channels[] Each(this Channels set) => Array.FindAll(Singles, channel => set.HasFlag(channel));

    public static int Count(this Channels set) => BitOperations.PopCount((uint)set);

    /// <summary>How many of the set come before this channel.</summary>
    public static int PositionOf(this Channels set, Channels channel) => (set & (channel - 1)).Count();

    public static Channels Union(this IEnumerable<Channels> sets) => sets.Aggregate(Channels.None, (union, set) => union | set);
}
