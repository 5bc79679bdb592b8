using System.Globalization;
using System.Text.RegularExpressions;

namespace Tailsim.Cli.Slurm;

/// <summary>The user's options for Slurm, grouped by the jobs they apply to. As in sbatch, a later option replaces an earlier.</summary>
internal sealed partial class SlurmRequest(int shards)
{
    /// <summary>The environment variables that replace options which tailsim handles. They are removed before sbatch is called.</summary>
    public static IReadOnlyDictionary<string, string> Variables { get; } =
        new SortedDictionary<string, string>(StringComparer.Ordinal)
        {
            ["SBATCH_ARRAY_INX"] = "--array",
            ["SBATCH_CLUSTERS"] = "--clusters",
            ["SBATCH_ERROR"] = "--error",
            ["SBATCH_MEM_PER_CPU"] = "--mem-per-cpu",
            ["SBATCH_MEM_PER_NODE"] = "--mem",
            ["SBATCH_OUTPUT"] = "--output",
            ["SBATCH_WAIT"] = "--wait",
            ["SLURM_CLUSTERS"] = "--clusters",
        };

    /// <summary>The options for every job.</summary>
    public List<string> Shared { get; } = [];

    /// <summary>The options for the jobs that start the run, which the other jobs wait for.</summary>
    public List<string> ForFirst { get; } = [];

    public string? Dependency { get; private set; }

    public string? Clusters { get; private set; }

    public SlurmMemory? Memory { get; private set; }

    public int? Cpus { get; private set; }

    public int? MaxRunning { get; set; }

    public bool Waits { get; set; }

    public void AddEnvironment(Action<string> warn)
    {
        foreach ((string variable, string name) in Variables)
        {
            string? value = Environment.GetEnvironmentVariable(variable);
            if (string.IsNullOrEmpty(value) || (name == "--wait" && value.ToUpperInvariant() is "0" or "NO"))
            {
                continue;
            }

            if (name is "--output" or "--error")
            {
                warn($"{variable} does not apply to these jobs, which each have a log in slurm-logs");
            }
            else
            {
                Add(new SbatchOption(name, value, $"{variable}={value}"));
            }
        }
    }

    public void Add(SbatchOption option)
    {
        switch (option.Name)
        {
            case "--dependency":
                Dependency = option.Value == "" ? null : option.Value;
                break;
            case "--array":
                MaxRunning = Throttle(option);
                break;
            case "--clusters":
                Clusters = option.Value;
                break;
            case "--mem" or "--mem-per-cpu":
                Memory = SlurmMemory.Of(option);
                break;
            case "--cpus-per-task":
                Cpus = Positive(option.Value) ?? throw Refusal(option, "the number of CPUs must be a whole number from 1");
                Shared.Add(option.Argument);
                break;
            case "--hold" or "--kill-on-invalid-dep":
                ForFirst.Add(option.Argument);
                break;
            case "--wait":
                Waits = true;
                break;
            case "--quiet" or "--parsable":
                // sbatch must print each job's number, and prints nothing else.
                break;
            case "--output" or "--error":
                throw Refusal(option, "each job has a log of its own in slurm-logs, under --out; leave this out");
            case "--test-only":
                throw Refusal(option, "the merge job cannot wait for an array that is only tested; use --dry-run");
            case "--wrap" or "--help" or "--usage" or "--version":
                throw Refusal(option, "with this, sbatch would not run tailsim's jobs; leave it out");
            default:
                Shared.Add(option.Argument);
                break;
        }
    }

    /// <summary>Adds a job that must succeed first.</summary>
    public void After(string job)
    {
        if (!JobNumber().IsMatch(job))
        {
            throw new InputException($"--after takes the number of a job, as in --after 4711; not '{job}'");
        }

        if (Dependency?.Contains('?') == true)
        {
            throw new InputException("--after cannot join a dependency with '?'; give the whole condition in --sbatch=--dependency=");
        }

        Dependency = Dependency is null ? $"afterok:{job}" : $"{Dependency},afterok:{job}";
    }

    private static int? Positive(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value > 0 ? value : null;

    private static InputException Refusal(SbatchOption option, string reason) => new($"{option.Written}: {reason}");

    [GeneratedRegex(@"^[0-9]+(_[0-9]+)?\z")]
    private static partial Regex JobNumber();

    /// <summary>The limit on running tasks in --array=RANGE%LIMIT. The range must be empty or cover exactly the shards.</summary>
    private int? Throttle(SbatchOption option)
    {
        string[] parts = (option.Value ?? "").Split('%', 2);
        bool isEveryShard = parts[0] == "" || parts[0] == $"1-{shards}" || parts[0] == $"0-{shards - 1}";
        int? limit = parts.Length == 2 ? Positive(parts[1]) : null;
        if (!isEveryShard || (parts.Length == 2 && limit is null))
        {
            throw Refusal(option, "the array's tasks come from --shards; to limit how many run at once, use --max-running N");
        }

        return limit;
    }
}
