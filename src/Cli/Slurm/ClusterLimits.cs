using System.Globalization;
using System.Text.RegularExpressions;

namespace Tailsim.Cli.Slurm;

/// <summary>What a cluster allows, and the memory that it gives a job which asks for none, if that is limited.</summary>
internal sealed record ClusterLimits(int TasksInArray, int Jobs, SlurmMemory? DefaultMemory)
{
    /// <summary>Slurm's own defaults: MaxArraySize is 1001, and MaxJobCount 10,000.</summary>
    public static ClusterLimits Usual { get; } = new(TasksInArray: 1000, Jobs: 10_000, DefaultMemory: null);

    /// <summary>Reads the limits from the output of "scontrol show config".</summary>
    public static ClusterLimits Read(string configuration)
    {
        int? Setting(string name)
        {
            Match match = Regex.Match(configuration, $@"\b{name} *= *([0-9]{{1,9}})\b");
            return match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
        }

        SlurmMemory? Memory(string name, bool isPerCpu) => Setting(name) is { } size ? new($"{name} = {size}", size, isPerCpu) : null;

        // The highest index is one below MaxArraySize, and shards count from 1.
        int highestIndex = (Setting("MaxArraySize") - 1) ?? Usual.TasksInArray;
        return new ClusterLimits(
            TasksInArray: Math.Min(highestIndex, Setting("max_array_tasks") ?? int.MaxValue),
            Jobs: Setting("MaxJobCount") ?? Usual.Jobs,
            DefaultMemory: Memory("DefMemPerCPU", isPerCpu: true) ?? Memory("DefMemPerNode", isPerCpu: false)
        );
    }

    public void EnsureRoomFor(int shards)
    {
        if (shards > 0 && TasksInArray < 1)
        {
            throw new InputException(
                "this cluster allows no job arrays (MaxArraySize); "
                    + "send 'tailsim run --shard I/N' as jobs of your own, and then 'tailsim merge'"
            );
        }

        if (shards >= Jobs)
        {
            throw new InputException(
                $"{Numbers.Count(shards, "shard")} and their merge are more than the {Numbers.Count(Jobs)} jobs that Slurm holds at once "
                    + "(MaxJobCount); lower --shards"
            );
        }
    }
}
