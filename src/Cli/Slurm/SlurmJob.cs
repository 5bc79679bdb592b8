namespace Tailsim.Cli.Slurm;

/// <summary>One call of sbatch: its options, and the script that it reads from standard input.</summary>
internal sealed record SlurmJob(IReadOnlyList<string> Options, string Script)
{
    /// <summary>The positions, among the jobs sent before it, of those that must succeed first.</summary>
    public IReadOnlyList<int> Follows { get; init; } = [];

    /// <summary>The options, given the earlier jobs' numbers. Slurm cancels the job if one that it depends on fails.</summary>
    public IReadOnlyList<string> OptionsAfter(IReadOnlyList<string> earlierJobs)
    {
        string dependencies = string.Join(':', Follows.Select(position => earlierJobs[position]));
        return Follows.Count == 0 ? Options : [$"--dependency=afterok:{dependencies}", "--kill-on-invalid-dep=yes", .. Options];
    }
}

/// <summary>A job that Slurm has accepted, and its cluster if it was not sent to the local one.</summary>
internal sealed record QueuedJob(string Number, string? Cluster);
