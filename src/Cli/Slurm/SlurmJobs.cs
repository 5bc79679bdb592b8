namespace Tailsim.Cli.Slurm;

/// <summary>The two jobs of a sharded run. Users' text reaches sbatch as arguments and the scripts in quotes, never as #SBATCH lines.</summary>
internal sealed class SlurmJobs(string name, string outputFolder, IReadOnlyList<string> runArguments, IReadOnlyList<string> resources)
{
    public string LogFolder { get; } = Path.Combine(outputFolder, "slurm-logs");

    /// <summary>This very program, through the runtime that runs it now: a node's PATH may know neither.</summary>
    private static string[] Self =>
        [
            Path.GetFullPath(Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet")),
            typeof(SlurmJobs).Assembly.Location,
        ];

    public SlurmJob Array(IReadOnlyList<int> shards, int count)
    {
        IEnumerable<string> runs = shards
            .Select((shard, i) => (Shard: shard, Run: shard - i))
            .GroupBy(item => item.Run, item => item.Shard)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}");
        return Job(
            "shard",
            "%A_%a",
            [$"--array={string.Join(',', runs)}"],
            $"{Shell.Join([.. Self, "run", .. runArguments])} --shard \"$SLURM_ARRAY_TASK_ID/{count}\""
        );
    }

    /// <summary>With no array to wait for, every block is stored, perhaps by a run that had no shards; a plain run then only summarises.</summary>
    public SlurmJob Finish(string? arrayId, bool noPlots) =>
        Job(
            "merge",
            "%j",
            arrayId is null ? [] : [$"--dependency=afterok:{arrayId}", "--kill-on-invalid-dep=yes"],
            Shell.Join([
                .. Self,
                arrayId is null ? "run" : "merge",
                .. runArguments,
                .. noPlots ? ["--no-plots"] : System.Array.Empty<string>(),
            ])
        );

    // Slurm expands % in a log's path, and stops expanding anything at a backslash.
    private SlurmJob Job(string role, string number, string[] options, string command) =>
        LogFolder.Contains('\\', StringComparison.Ordinal)
            ? throw new InputException($"{outputFolder}: Slurm cannot write logs under a path with a backslash; choose another --out")
            : new(
                [
                    "--parsable",
                    $"--job-name=tailsim-{role}-{name}",
                    $"--output={LogFolder.Replace("%", "%%", StringComparison.Ordinal)}/{role}-{number}.log",
                    .. options,
                    .. resources,
                ],
                $"#!/bin/sh\nexec {command}\n"
            );
}
