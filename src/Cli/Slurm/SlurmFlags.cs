using System.CommandLine;
using Tailsim.Cli.Interaction;

namespace Tailsim.Cli.Slurm;

/// <summary>The flags of submit that concern Slurm.</summary>
internal sealed class SlurmFlags
{
    private readonly Option<long?> maxRunning = Flags.Whole("--max-running", "N", "Run at most N shards at once", 1, Limits.Shards);
    private readonly Option<bool> wait = new("--wait") { Description = "Return only when the merge job has ended" };
    private readonly Option<string[]> after = new("--after")
    {
        Description = "Start only when this job has succeeded; may be repeated",
        HelpName = "JOB",
    };

    private readonly Option<string[]> extra = new(Flags.ForSbatch)
    {
        Description = "Any other option for sbatch, as in --sbatch=--qos=long; may be repeated",
        HelpName = "OPTION",
    };

    // Each of these flags is passed to sbatch under its first name.
    private readonly Option<string>[] resources =
    [
        new("--partition") { Description = "The partition for every job" },
        new("--time") { Description = "The time limit of each job, as in 2:00:00" },
        new("--mem", "--memory") { Description = "The memory of each job, as in 4G; the merge job asks for more if it needs more" },
        new("--cpus-per-task", "--cpus") { Description = "The CPUs, and so the threads, of each job" },
        new("--account") { Description = "The account to charge" },
    ];

    public IEnumerable<Option> All => [.. resources, maxRunning, after, extra, wait];

    public SlurmRequest Read(ParseResult parsed, int shards, Action<string> warn)
    {
        var request = new SlurmRequest(shards);
        request.AddEnvironment(warn);
        foreach (Option<string> resource in resources)
        {
            if (parsed.GetValue(resource) is { } value)
            {
                request.Add(new SbatchOption(resource.Name, value, $"{resource.Name} {value}"));
            }
        }

        foreach (SbatchOption option in SbatchSyntax.Read(parsed.GetValue(extra) ?? []))
        {
            request.Add(option with { Written = $"{Flags.ForSbatch}={option.Written}" });
        }

        Array.ForEach(parsed.GetValue(after) ?? [], request.After);
        request.MaxRunning = (int?)parsed.GetValue(maxRunning) ?? request.MaxRunning;
        request.Waits |= parsed.GetValue(wait);
        return request;
    }
}
