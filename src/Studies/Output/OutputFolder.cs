using Tailsim.Analysis.Records;
using Tailsim.Exhibits.Pages;
using Tailsim.Files;
using Tailsim.Simulation;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Files;
using Tailsim.Studies.Legacy;

namespace Tailsim.Studies.Output;

/// <summary>The folder that --out names: a folder for each scenario, and the report on all of them.</summary>
internal sealed class OutputFolder(string path, bool drawsFigures, WorkContext work)
{
    private readonly ResultFiles files = new(drawsFigures, work);

    // The report need not read again what this process has just written.
    private readonly Dictionary<string, Results> written = [];

    public string Location => path;

    public ReportPages Pages { get; } = new(path);

    public string ReportPath => Path.Combine(path, ReportPages.HtmlName);

    public string FolderOf(Scenario scenario) => Path.Combine(path, scenario.Name);

    public BlockStore BlocksOf(Scenario scenario) => ResultFolder.BlocksIn(FolderOf(scenario));

    /// <summary>The disk that the folder's blocks take, and the part of it that the scenario cannot use.</summary>
    public DiskUsage UsageOf(Scenario scenario)
    {
        IEnumerable<UInt128> keys = new StoredRun(scenario.Plan).Distinct.Select(stored => stored.Key);
        return BlocksOf(scenario).Usage(keys.Concat(Format1Keys.Of(scenario.Plan).Values));
    }

    public ResultFolder Open(Scenario scenario, bool shared = false) => ResultFolder.Open(FolderOf(scenario), work.Warn, shared);

    public IReadOnlyList<string> ScenarioFolders() =>
        [.. Directory.GetDirectories(path).Where(MayHoldResults).Order(StringComparer.Ordinal)];

    /// <summary>Refuses, before any work, scenarios whose results would replace a user's file or a newer format.</summary>
    public void EnsureFreeFor(IEnumerable<Scenario> scenarios)
    {
        IEnumerable<string?> InTheWayOf(Scenario scenario) =>
            ResultFolder.InTheWay(FolderOf(scenario), () => ResultNames.Of(scenario, drawsFigures));

        UserFiles.RefuseAny([.. Pages.InTheWay, .. scenarios.SelectMany(InTheWayOf)]);
    }

    /// <summary>Replaces the folder's results by these.</summary>
    public Results Publish(ResultFolder folder, Results results)
    {
        Results published = folder.Publish(results, staging => files.Write(results, folder.Location, staging.Add));
        written[Path.GetFullPath(folder.Location)] = published;
        return published;
    }

    /// <summary>Draws one scenario's figures and tables again from its stored summary.</summary>
    public void Redraw(string scenarioFolder)
    {
        using var folder = ResultFolder.Open(scenarioFolder, work.Warn);
        Publish(folder, Load(scenarioFolder));
    }

    /// <summary>Redraws the folders that can be read, and returns their number. It fails if there are none.</summary>
    public int RedrawReadable(IReadOnlyList<string> scenarioFolders)
    {
        List<string> unreadable = [];
        foreach (string scenarioFolder in scenarioFolders)
        {
            using var folder = ResultFolder.Open(scenarioFolder, work.Warn);
            Results results;
            try
            {
                results = Load(scenarioFolder);
            }
            catch (InputException error)
            {
                unreadable.Add(error.Message);
                continue;
            }

            Publish(folder, results);
        }

        int redrawn = scenarioFolders.Count - unreadable.Count;
        return redrawn > 0 ? redrawn : throw new InputException(string.Join('\n', unreadable));
    }

    /// <summary>Returns the path of index.html.</summary>
    public string WriteReport()
    {
        List<ReportEntry> entries = [];
        List<string> skipped = [];
        foreach (string folder in ScenarioFolders())
        {
            try
            {
                Results results = written.GetValueOrDefault(Path.GetFullPath(folder)) ?? Load(folder);
                entries.Add(new ReportEntry(folder, results.Record, results.Summary, results.Exhibits, results.Commentary));
            }
            catch (Exception error) when (error is InputException || SystemError.IsAboutFiles(error))
            {
                work.Warn($"the report leaves out {error.Message}");
                skipped.Add(error.Message);
            }
        }

        string markdown = MarkedParts.Keep(MarkdownReport.Write(entries), Pages.ReadMarkdown(), CommittedNames());
        Pages.Write(HtmlReport.Write(entries, skipped), markdown, work.Warn);
        return ReportPath;
    }

    /// <summary>The folders with tailsim's results and no run.json, as in a clone of committed results.</summary>
    private string[] CommittedNames()
    {
        IEnumerable<string> withoutRun = Directory.GetDirectories(path).Except(ScenarioFolders());
        IEnumerable<string> committed = withoutRun.Where(folder => File.Exists(Path.Combine(folder, Ledger.FileName)));
        return [.. committed.Select(folder => Path.GetFileName(folder))];
    }

    private static bool MayHoldResults(string folder)
    {
        try
        {
            return ResultFolder.HasResults(folder) || RecordFile.TryRead(Path.Combine(folder, RunRecord.FileName)) is not null;
        }
        catch (InputException)
        {
            // A newer format, which is reported when it is loaded.
            return true;
        }
        catch (UnauthorizedAccessException)
        {
            // Someone else's folder, such as lost+found.
            return false;
        }
    }

    private static Results Load(string folder)
    {
        if (Staging.ReadyIn(folder).Count > 0)
        {
            throw new InputException($"{folder}: new results are only partly moved in; 'tailsim report' finishes that");
        }

        try
        {
            return Results.Load(folder);
        }
        catch (Exception error) when (error is KeyNotFoundException or ArgumentException or InvalidOperationException)
        {
            // Each part of run.json is valid, but they do not fit together.
            throw RecordFile.Damaged(Path.Combine(folder, RunRecord.FileName));
        }
    }
}
