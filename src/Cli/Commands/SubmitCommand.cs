using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Cli.Slurm;
using Tailsim.Reporting;
using Tailsim.Studies;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class SubmitCommand : Command
{
    public const string PassThrough = "--sbatch";

    private readonly Argument<string[]> scenarios = Flags.Scenarios();
    private readonly Option<string> output = Flags.Out();
    private readonly Option<long?> shards = Flags.Whole("--shards", "N", "The number of array tasks", 1, Limits.Shards);
    private readonly Option<long?> replicates = Flags.Replicates();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<bool> noPlots = Flags.NoPlots();
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Print the commands and scripts, and submit nothing" };
    private readonly Option<bool> wait = new("--wait") { Description = "Return only when the merge job has ended" };
    private readonly Option<string[]> extra = new(PassThrough)
    {
        Description = "Any other option for sbatch, as in --sbatch=--qos=long; may be repeated",
        HelpName = "OPTION",
    };

    // Each is handed to sbatch under its first name.
    private readonly Option<string>[] resources =
    [
        new("--partition") { Description = "The partition for both jobs" },
        new("--time") { Description = "The time limit of each job, as in 2:00:00" },
        new("--mem", "--memory") { Description = "The memory of each job, as in 4G" },
        new("--cpus-per-task", "--cpus") { Description = "The CPUs, and so the threads, of each job" },
        new("--account") { Description = "The account to charge" },
    ];

    public SubmitCommand(Terminal terminal)
        : base("submit", "Send a Slurm job array for the shards that are missing, and a merge job that depends on it")
    {
        shards.Required = true;
        Flags.AddAll(this, [scenarios, shards, output, replicates, seed, noPlots, .. resources, extra, dryRun, wait]);
        SetAction(parsed => Submit(parsed, terminal));
    }

    private void Submit(ParseResult parsed, Terminal terminal)
    {
        var loaded = ScenarioSources.Load(parsed.GetRequiredValue(scenarios), parsed.Overrides(seed, replicates));
        int count = (int)parsed.GetRequiredValue(shards)!.Value;
        string path = Path.GetFullPath(parsed.GetRequiredValue(output));
        WorkContext work = new RunOptions().ToContext(terminal.Warn);
        var runs = new ShardedRuns(new OutputFolder(path, drawsFigures: false, work), work);
        int[] missing = [.. loaded.SelectMany(one => runs.Missing(one.Scenario, count)).Distinct().Order()];
        var jobs = new SlurmJobs(
            loaded.Count == 1 ? loaded[0].Scenario.Name : "suite",
            path,
            [
                .. loaded.Select(one => one.Source.IsBundled ? one.Source.Origin : Path.GetFullPath(one.Source.Origin)),
                "--out",
                path,
                .. parsed.Overrides(seed, replicates).ToFlags(),
            ],
            [
                .. resources
                    .Where(option => parsed.GetValue(option) is not null)
                    .Select(option => $"{option.Name}={parsed.GetValue(option)}"),
                .. parsed.GetValue(extra) ?? [],
            ]
        );
        SlurmJob? array = missing.Length > 0 ? jobs.Array(missing, count) : null;
        if (parsed.GetValue(dryRun))
        {
            terminal.Print(
                $"mkdir -p {Shell.Quote(jobs.LogFolder)}\n"
                    + (array is null ? "" : $"array=$({array.AsShell()}\n)\n")
                    + jobs.Finish(array is null ? null : "ARRAY", parsed.GetValue(noPlots))
                        .AsShell()
                        .Replace("afterok:ARRAY", "afterok:\"${array%%;*}\"", StringComparison.Ordinal)
            );
            return;
        }

        Directory.CreateDirectory(jobs.LogFolder);
        string? arrayId = array?.Submit(terminal.Warn);
        terminal.Inform(
            arrayId is null
                ? "Every shard is done already."
                : $"Submitted array job {arrayId}: {missing.Length} of {Numbers.Count(count, "shard")}. Logs are in {jobs.LogFolder}"
        );
        string mergeId = jobs.Finish(arrayId, parsed.GetValue(noPlots)).Submit(terminal.Warn);
        terminal.Inform($"Submitted merge job {mergeId}, which writes {Path.Combine(path, OutputFolder.ReportName)}");
        terminal.Print(string.Join('\n', new[] { arrayId, mergeId }.OfType<string>()));
        if (parsed.GetValue(wait) && SlurmJob.WaitFor(mergeId) is not "COMPLETED" and var state)
        {
            throw new IOException(
                $"the merge job {mergeId} ended as {state}; read the logs in {jobs.LogFolder}, then submit again, which runs only what is missing"
            );
        }
    }
}
