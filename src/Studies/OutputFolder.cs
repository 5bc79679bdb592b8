using System.Diagnostics;
using System.Text;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Distributions.Draws;
using Tailsim.Exhibits.Drawing;
using Tailsim.Exhibits.Pages;
using Tailsim.Exhibits.Tables;
using Tailsim.Files;
using Tailsim.Reporting;
using Tailsim.Scenarios.Outputs;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>The folder that --out names. Takes scenarios through its stages (blocks, summary, claims, files) and reports on all that it holds.</summary>
internal sealed class OutputFolder(string path, RunOptions options, Action<string> warn)
{
    public const string ReportName = "index.html";

    private static readonly Shard Everything = new(1, 1);

    // The report need not read again what this process has just written.
    private readonly Dictionary<string, Results> written = [];

    public string FolderOf(Scenario scenario) => Path.Combine(path, scenario.Name);

    /// <summary>Refuses, before any of them starts, runs that this machine's memory or disk cannot hold.</summary>
    public void EnsureFits(IReadOnlyList<Scenario> scenarios, Shard? shard)
    {
        double bytes = 0;
        foreach (Scenario scenario in scenarios)
        {
            Capacity.EnsureMemory(scenario, options.Threads, summarises: shard is null);
            (long total, long other) = ResultFolder.BlocksIn(FolderOf(scenario)).Usage(Runner.Keys(scenario.Plan));
            double lacking = Math.Max(0, Workload.DiskBytes(scenario.Plan) - total + (options.Fresh && shard is null ? 0 : other));
            Capacity.EnsureDisk(
                scenario,
                FolderOf(scenario),
                bytes += Math.Min(lacking, Workload.DiskBytes(scenario.Plan) / (shard?.Count ?? 1))
            );
        }
    }

    /// <summary>Progress runs from 0 to 1 over the simulation and the summary.</summary>
    public Results Run(Scenario scenario, string command, Action<double> progress)
    {
        using var folder = ResultFolder.Open(FolderOf(scenario));
        if (options.Fresh)
        {
            folder.Blocks.Delete();
        }

        var clock = Stopwatch.StartNew();
        Runner runner = Inspect(scenario, folder, (_, _) => true);
        double share = runner.Missing(1).Count == 0 ? 0 : Workload.SimulationShare(scenario.Plan);
        long computed = runner.Compute(Everything, options.Threads, done => progress(share * done), options.Cancellation);
        return Finish(scenario, command, folder, runner, (computed, clock.Elapsed.TotalSeconds), done =>
            progress(share + (1 - share) * done)
        );
    }

    /// <summary>Returns the number of replicates computed. Fresh recomputes this shard's blocks, and leaves the others' alone.</summary>
    public long RunShard(Scenario scenario, Shard shard, Action<double> progress)
    {
        using var folder = ResultFolder.Open(FolderOf(scenario), shared: true);
        folder.Blocks.Note(shard, scenario.Overrides);
        var own = Workload
            .Blocks(scenario.Plan, shard.Count)
            .Where(block => block.Shard == shard.Index)
            .GroupBy(block => block.Setting, block => block.Range)
            .ToDictionary(setting => setting.Key, setting => setting.ToList());
        bool Overlaps(int setting, ReplicateRange range) =>
            own.TryGetValue(setting, out List<ReplicateRange>? ranges) && !range.Without(ranges).SequenceEqual([range]);
        return Inspect(scenario, folder, (setting, range) => !options.Fresh && Overlaps(setting, range))
            .Compute(shard, options.Threads, progress, options.Cancellation);
    }

    /// <summary>The shards, of this many, that still have work.</summary>
    public IReadOnlyList<int> MissingShards(Scenario scenario, int shards)
    {
        using ResultFolder? folder = Directory.Exists(FolderOf(scenario)) ? ResultFolder.Open(FolderOf(scenario), shared: true) : null;
        return MissingShards(
            new Runner(scenario.Plan, ResultFolder.BlocksIn(FolderOf(scenario)), (_, _) => true, options.Threads, warn, options.Cancellation),
            shards
        );
    }

    /// <summary>Finishes from stored blocks alone, or throws the exception made for the shards that are missing.</summary>
    public Results Merge(
        Scenario scenario,
        string command,
        int shards,
        Func<IReadOnlyList<int>, Exception> incomplete,
        Action<double> progress
    )
    {
        Capacity.EnsureMemory(scenario, options.Threads, summarises: true);
        using var folder = ResultFolder.Open(FolderOf(scenario));
        Runner runner = Inspect(scenario, folder, (_, _) => true);
        return MissingShards(runner, shards) is [_, ..] missing
            ? throw incomplete(missing)
            : Finish(scenario, command, folder, runner, (0, 0), progress);
    }

    /// <summary>Draws one scenario's figures and tables again from its stored summary.</summary>
    public void Redraw(string scenarioFolder)
    {
        using var folder = ResultFolder.Open(scenarioFolder);
        Publish(folder, Results.Load(scenarioFolder));
    }

    public IReadOnlyList<string> ScenarioFolders() =>
        [.. Directory.GetDirectories(path).Where(ResultFolder.HasResults).Order(StringComparer.Ordinal)];

    /// <summary>Returns the path of index.html.</summary>
    public string WriteReport()
    {
        List<ReportEntry> entries = [];
        List<string> skipped = [];
        foreach (string folder in ScenarioFolders())
        {
            try
            {
                Results results = written.GetValueOrDefault(Path.GetFullPath(folder)) ?? Results.Load(folder);
                entries.Add(new ReportEntry(folder, results.Record, results.Summary, () => results.Outputs.Charts, results.Outputs.Tables));
            }
            catch (Exception error) when (error is InputException or IOException)
            {
                warn($"the report leaves out {error.Message}");
                skipped.Add(error.Message);
            }
        }

        // Not flushed, since 'tailsim report' writes these again from the results.
        AtomicFile.Write(Path.Combine(path, ReportName), Encoding.UTF8.GetBytes(HtmlReport.Write(entries, skipped)), flush: false);
        AtomicFile.Write(Path.Combine(path, "index.md"), Encoding.UTF8.GetBytes(MarkdownReport.Write(entries)), flush: false);
        return Path.Combine(path, ReportName);
    }

    private static int[] MissingShards(Runner runner, int shards) =>
        [.. runner.Missing(shards).Select(block => block.Shard).Distinct().Order()];

    private Runner Inspect(Scenario scenario, ResultFolder folder, Func<int, ReplicateRange, bool> trusts) =>
        new(scenario.Plan, folder.Blocks, trusts, options.Threads, warn, options.Cancellation);

    private Results Finish(
        Scenario scenario,
        string command,
        ResultFolder folder,
        Runner runner,
        (long Replicates, double Seconds) computed,
        Action<double> progress
    )
    {
        var clock = Stopwatch.StartNew();
        IReadOnlyList<StoredEstimates> estimates = runner.Estimates();
        (SummaryTable summary, List<string> warnings) = Summariser.Summarise(
            scenario.Plan,
            estimates,
            options.Threads,
            progress,
            options.Cancellation
        );
        var outputs = new RequestedOutputs(scenario.Resolved, summary, summary.VariedKeys);
        ClaimResult[] claims =
        [
            .. outputs.Claims.Select(new ClaimJudge(summary, estimates, options.Threads, options.Cancellation).Judge),
        ];
        long reused = scenario.Settings.Sum(setting => (long)setting.Replicates) - computed.Replicates;
        var timings = new Timings(
            DateTime.UtcNow,
            options.Threads,
            computed.Replicates,
            reused,
            Math.Round(computed.Seconds, 3),
            Math.Round(clock.Elapsed.TotalSeconds, 3)
        );
        var record = new RunRecord(
            StoredFormat.Current,
            RandomStream.Version,
            StoredFormat.Tool,
            scenario.Name,
            scenario.Title,
            scenario.Description,
            scenario.Seed,
            command,
            scenario.Resolved.ToJson(),
            scenario.SourceText,
            Results.Describe(scenario),
            claims,
            warnings,
            timings,
            []
        );
        return Publish(folder, new Results(record, summary, outputs));
    }

    private Results Publish(ResultFolder folder, Results results) => written[Path.GetFullPath(folder.Path)] = folder.Publish(results, add =>
        {
            List<Action> jobs = [() => results.DataFiles().ToList().ForEach(file => add(file.Name, file.Contents))];
            jobs.AddRange(
                results
                    .Outputs.Tables.Append(ResultTable.Best(results.Summary))
                    .Select(table =>
                        (Action)(
                            () =>
                            {
                                add(table.Name + ".csv", table.ToCsv());
                                add(table.Name + ".md", Encoding.UTF8.GetBytes(table.ToMarkdown()));
                                add(table.Name + ".tex", Encoding.UTF8.GetBytes(table.ToLatex()));
                            }
                        )
                    )
            );
            jobs.AddRange(
                (options.Plots ? results.Outputs.Charts : []).Select(chart =>
                    (Action)(
                        () =>
                        {
                            using var figure = new Figure(chart);
                            foreach (string extension in Figure.Extensions)
                            {
                                add(chart.Name + extension, figure.Save(extension));
                            }
                        }
                    )
                )
            );
            Workers.Run(jobs, Math.Min(options.Threads, Capacity.MostDrawingThreads), job => job(), options.Cancellation);
        });
}
