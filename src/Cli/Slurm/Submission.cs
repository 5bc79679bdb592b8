using Tailsim.Cli.Interaction;
using Tailsim.Reporting;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Studies;
using Tailsim.Studies.Files;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Slurm;

/// <summary>Submits a sharded run to Slurm. Everything that can be checked in advance is checked before any job is queued.</summary>
internal sealed class Submission(Terminal terminal, SlurmRequest request)
{
    private readonly SlurmQueue queue = new(request.Clusters, terminal.Warn);

    public required IReadOnlyList<Scenario> Scenarios { get; init; }

    public required OutputFolder Output { get; init; }

    public required int Shards { get; init; }

    /// <summary>What follows "run" or "merge" in every job.</summary>
    public required IReadOnlyList<string> RunArguments { get; init; }

    private string LogFolder => Path.Combine(Output.Location, "slurm-logs");

    /// <summary>Prints the jobs as a shell script. It does not ask the cluster, and so assumes Slurm's default limits.</summary>
    public void Print()
    {
        List<SlurmJob> jobs = Plan(MissingShards(loadsScripts: false), ClusterLimits.Usual, refusalOf: _ => null);
        terminal.Print(DryRun.Script(jobs, LogFolder, request.Clusters));
    }

    public void Send()
    {
        int[] missing = MissingShards(loadsScripts: true);
        List<SlurmJob> jobs = Plan(missing, queue.Limits(), queue.RefusalOf);
        Directory.CreateDirectory(LogFolder);
        IReadOnlyList<QueuedJob> queued = [];
        Interruption.Allow(cancellation =>
        {
            queued = queue.Submit(jobs, cancellation);
        });
        Announce(queued, missing.Length);

        // The jobs are queued, so a signal may end the process during the wait.
        Interruption.Deliver();
        if (request.Waits)
        {
            Await(queued[^1]);
        }
    }

    private int[] MissingShards(bool loadsScripts)
    {
        Output.EnsureFreeFor(Scenarios);
        UserFiles.RefuseAny([UserFiles.InTheWayOfFolder(LogFolder)]);
        var runs = new ShardedRuns(Output, new RunOptions().ToContext(terminal.Warn));
        return [.. Scenarios.SelectMany(scenario => runs.Missing(scenario, Shards, loadsScripts)).Distinct().Order()];
    }

    /// <summary>Plans the jobs: the arrays, and last the merge job.</summary>
    private List<SlurmJob> Plan(int[] missing, ClusterLimits limits, Func<SlurmJob, string?> refusalOf)
    {
        var memory = new JobMemory(Scenarios, request, limits);
        limits.EnsureRoomFor(missing.Length);
        if (missing.Length > 0)
        {
            memory.EnsureShardsFit();
        }

        var jobs = new SlurmJobs(Scenarios.Count == 1 ? Scenarios[0].Name : "suite", LogFolder, RunArguments, request)
        {
            Variables = Interpreters(areNeeded: missing.Length > 0),
        };
        List<SlurmJob> arrays = jobs.Arrays(missing, Shards, limits.TasksInArray);
        SlurmMemory? raised = memory.RaisedForMerge();
        SlurmJob merge = jobs.Merge(arrays.Count, raised ?? request.Memory, memory.MergeThreads);
        if (raised is not null)
        {
            string need = $"the merge job needs about {Numbers.Bytes(memory.MergeBytes)} of memory, so it asks for {raised.Argument}";
            if (refusalOf(merge) is { } refusal)
            {
                throw new IOException(
                    $"{need}. Slurm would refuse that job, so nothing is queued:\n{refusal}\n"
                        + "If memory is the reason, choose another --partition, or lower --cpus or the replicates"
                );
            }

            terminal.Inform($"note: {need}");
        }

        return [.. arrays, merge];
    }

    /// <summary>The variables that give the jobs the interpreters found here, since a node's PATH may have none, or others.</summary>
    private Dictionary<string, string> Interpreters(bool areNeeded)
    {
        Dictionary<string, string> variables = [];
        foreach (ScriptFile script in Scenarios.SelectMany(scenario => scenario.Plan.ScriptFiles()).DistinctBy(file => file.Language))
        {
            if (ScriptHost.Absence(script.Language) is not { } absence)
            {
                variables[script.Language.Variable] = script.Language.Locate();
            }
            else if (areNeeded)
            {
                throw new InputException(
                    $"{script.ShownPath} needs {script.Language.Name}, so nothing is queued: {absence}\n"
                    + "  If the cluster has it as a module, load that before submitting"
                );
            }
        }

        return variables;
    }

    private void Announce(IReadOnlyList<QueuedJob> queued, int missing)
    {
        queue.Remarks.Distinct().ToList().ForEach(terminal.Warn);
        string arrays = string.Join(", ", queued.SkipLast(1).Select(job => job.Number));
        string where = queued[^1].Cluster is { } cluster ? $" on {cluster}" : "";
        terminal.Inform(
            missing == 0
                ? "Every shard is done already."
                : $"Submitted array job {arrays}{where}: {missing} of {Numbers.Count(Shards, "shard")}. Logs are in {LogFolder}"
        );
        terminal.Inform($"Submitted merge job {queued[^1].Number}{where}, which writes {Output.ReportPath}");
        terminal.Print(string.Join('\n', queued.Select(job => job.Number)));
    }

    private void Await(QueuedJob merge)
    {
        string state = SlurmQueue.WaitFor(merge);
        if (state != "COMPLETED")
        {
            throw new IOException(
                $"the merge job {merge.Number} ended as {state}; read the logs in {LogFolder}, "
                    + "then submit again, which runs only what is missing"
            );
        }
    }
}
