using System.Globalization;
using System.Runtime.InteropServices;

namespace Tailsim.Cli.Slurm;

/// <summary>The jobs of a sharded run. Users' text reaches sbatch as arguments and the scripts in quotes, never as #SBATCH lines.</summary>
internal sealed class SlurmJobs(string name, string logFolder, IReadOnlyList<string> runArguments, SlurmRequest request)
{
    // Slurm empties a log that exists, and a job's number can come again, so the name also has the time.
    private readonly string sent = DateTime.UtcNow.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);

    /// <summary>The environment variables that every job sets.</summary>
    public required IReadOnlyDictionary<string, string> Variables { get; init; }

    /// <summary>The full path of this program, after that of the .NET runtime if it needs one. A node's PATH may have neither.</summary>
    private static string[] Self
    {
        get
        {
            string host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet"));
            string library = Path.Combine(AppContext.BaseDirectory, "tailsim.dll");
            return File.Exists(host) && File.Exists(library) ? [host, library] : [Environment.ProcessPath!];
        }
    }

    /// <summary>The job arrays, as many as the cluster's limit requires. Under --max-running, each waits for the one before.</summary>
    public List<SlurmJob> Arrays(IReadOnlyList<int> shards, int count, int tasksInArray)
    {
        List<SlurmJob> arrays = [];
        string throttle = request.MaxRunning is { } max ? $"%{max}" : "";
        foreach (IGrouping<int, int> part in shards.GroupBy(shard => (shard - 1) / tasksInArray * tasksInArray))
        {
            int offset = part.Key;
            string shard = offset == 0 ? "$SLURM_ARRAY_TASK_ID" : $"$((SLURM_ARRAY_TASK_ID + {offset}))";
            string command = $"{Shell.Join([.. Self, "run", .. runArguments])} --shard \"{shard}/{count}\"";
            string[] options = [Log("shard-%A_%a"), $"--array={Ranges(part.Select(number => number - offset))}{throttle}"];
            int[] follows = request.MaxRunning is not null && arrays.Count > 0 ? [arrays.Count - 1] : [];
            arrays.Add(Job("shard", [.. options, .. MemoryOption(request.Memory)], command, follows));
        }

        return arrays;
    }

    /// <summary>The merge job. With no arrays, all blocks are stored but perhaps not by shards, so it is a plain run.</summary>
    public SlurmJob Merge(int arrays, SlurmMemory? memory, int? threads)
    {
        string[] threadsFlag = threads is null ? [] : ["--threads", $"{threads}"];
        string command = Shell.Join([.. Self, arrays == 0 ? "run" : "merge", .. runArguments, .. threadsFlag]);
        return Job("merge", [Log("merge-%j"), .. MemoryOption(memory)], command, [.. Enumerable.Range(0, arrays)]);
    }

    private static string[] MemoryOption(SlurmMemory? memory) => memory is null ? [] : [memory.Argument];

    /// <summary>1-3,7 for 1, 2, 3 and 7.</summary>
    private static string Ranges(IEnumerable<int> ascending) =>
        string.Join(
            ',',
            ascending
                .Index()
                .GroupBy(task => task.Item - task.Index, task => task.Item)
                .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}")
        );

    // Slurm expands % in a log's path, and stops expanding anything at a backslash.
    private string Log(string stem) =>
        logFolder.Contains('\\', StringComparison.Ordinal)
            ? throw new InputException($"{logFolder}: Slurm cannot write logs under a path with a backslash; choose another --out")
            : $"--output={logFolder.Replace("%", "%%", StringComparison.Ordinal)}/{stem}-{sent}.log";

    private SlurmJob Job(string role, string[] own, string command, int[] follows)
    {
        List<string> options = ["--parsable", $"--job-name=tailsim-{role}-{name}", .. own];
        if (follows.Length == 0)
        {
            options.AddRange(request.Dependency is null ? [] : [$"--dependency={request.Dependency}", "--kill-on-invalid-dep=yes"]);
            options.AddRange(request.ForFirst);
        }

        string exports = string.Concat(Variables.Select(variable => $"export {variable.Key}={Shell.Quote(variable.Value)}\n"));

        // The user's options come last, so that one without its value cannot take one of tailsim's as its value.
        return new SlurmJob([.. options, .. request.Shared], $"#!/bin/sh\n{exports}exec {command}\n") { Follows = follows };
    }
}
