using System.Text.RegularExpressions;

namespace Tailsim.Cli.Slurm;

/// <summary>The queue of the local cluster, or of those that the user named.</summary>
internal sealed partial class SlurmQueue(string? clusters, Action<string> warn)
{
    private const int MaxFailedPolls = 10;

    private static readonly string[] Ended =
        ["COMPLETED", "FAILED", "CANCELLED", "TIMEOUT", "OUT_OF_MEMORY", "NODE_FAIL", "BOOT_FAIL", "DEADLINE", "PREEMPTED"];

    /// <summary>The warnings that sbatch printed while it accepted the jobs.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>Waits for the job, and returns its final state. Polls less and less often, to keep the controller's load low.</summary>
    public static string WaitFor(QueuedJob job)
    {
        string[] query = ["--noheader", "--states=all", $"--jobs={job.Number}", "--format=%T", .. SlurmPrograms.OnClusters(job.Cluster)];
        int failures = 0;
        for (double pause = 0.5; ; pause = Math.Min(30, pause * 1.2))
        {
            Thread.Sleep(TimeSpan.FromSeconds(pause));
            ProgramOutput answer = SlurmPrograms.Call("squeue", query);

            // Even without a header, the answer of another cluster starts with its name.
            string[] lines = answer.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            string? state = lines.LastOrDefault(line => !line.StartsWith("CLUSTER", StringComparison.Ordinal));
            if (state is not null && Ended.Contains(state))
            {
                return state;
            }

            failures = answer.Succeeded && state is not null ? 0 : failures + 1;
            if (failures == MaxFailedPolls)
            {
                throw new IOException($"squeue no longer answers for job {job.Number} ({answer.Error}); look at the job with sacct");
            }
        }
    }

    /// <summary>The cluster's limits. Slurm's defaults are used if scontrol fails, as it does for several clusters at once.</summary>
    public ClusterLimits Limits()
    {
        ProgramOutput answer = SlurmPrograms.Call("scontrol", [.. SlurmPrograms.OnClusters(clusters), "show", "config"]);
        return answer.Succeeded ? ClusterLimits.Read(answer.Output) : ClusterLimits.Usual;
    }

    /// <summary>Why Slurm would refuse the job; null if it would take it. Queues nothing.</summary>
    public string? RefusalOf(SlurmJob job)
    {
        string[] options = ["--test-only", .. SlurmPrograms.OnClusters(clusters), .. job.Options];
        ProgramOutput answer = SlurmPrograms.Call("sbatch", options, job.Script);
        return answer.Succeeded ? null : answer.Error;
    }

    /// <summary>Queues all of the jobs or none: after a refusal or an interruption, those already sent are cancelled.</summary>
    public IReadOnlyList<QueuedJob> Submit(IReadOnlyList<SlurmJob> jobs, CancellationToken cancellation)
    {
        List<QueuedJob> queued = [];
        try
        {
            foreach (SlurmJob job in jobs)
            {
                cancellation.ThrowIfCancellationRequested();
                queued.Add(Send(job, queued));
            }

            return queued;
        }
        catch when (queued.Count > 0)
        {
            Cancel(queued);
            throw;
        }
    }

    // A site's wrapper may print more, or ignore --parsable.
    [GeneratedRegex(@"^(?:Submitted batch job )?([0-9]+)(?:(?:;| on cluster )(\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobNumber();

    private QueuedJob Send(SlurmJob job, List<QueuedJob> earlier)
    {
        // Of several clusters Slurm picks one for the first job, and a dependency holds only within it.
        string? wanted = earlier.Count > 0 ? earlier[0].Cluster : clusters;
        IReadOnlyList<string> options = job.OptionsAfter([.. earlier.Select(sent => sent.Number)]);
        ProgramOutput answer = SlurmPrograms.Call("sbatch", [.. SlurmPrograms.OnClusters(wanted), .. options], job.Script);
        if (!answer.Succeeded)
        {
            throw new IOException($"Slurm refused the job:\n{answer.Error}");
        }

        if (JobNumber().Matches(answer.Output) is not [.., Match accepted])
        {
            throw new IOException($"sbatch gave no job number ('{answer.Output}'); if squeue shows a job named tailsim-…, cancel it");
        }

        // sbatch may name the local cluster too, and asking for that by name needs an accounting database.
        string? cluster = wanted is not null && accepted.Groups[2].Success ? accepted.Groups[2].Value : wanted;
        if (answer.Error != "")
        {
            Remarks.Add(answer.Error);
        }

        return new QueuedJob(accepted.Groups[1].Value, cluster);
    }

    private void Cancel(List<QueuedJob> jobs)
    {
        string[] numbers = [.. jobs.Select(job => job.Number)];
        string[] arguments = [.. SlurmPrograms.OnClusters(jobs[0].Cluster), .. numbers];
        ProgramOutput answer = SlurmPrograms.Call("scancel", arguments);
        string again = Shell.Join(["scancel", .. arguments]);
        warn(
            answer.Succeeded
                ? $"cancelled array job {string.Join(", ", numbers)}, which would have had no merge job"
                : $"an array is queued with no merge job, and scancel failed ({answer.Error}); try again: {again}"
        );
    }
}
