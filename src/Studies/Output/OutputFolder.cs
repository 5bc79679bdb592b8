using System.Text;
using Tailsim.Exhibits.Pages;
using Tailsim.Files;
using Tailsim.Simulation;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Output;

/// <summary>The folder that --out names: a folder for each scenario, and the report on all of them.</summary>
internal sealed class OutputFolder(string path, bool drawsFigures, WorkContext work)
{
    public const string ReportName = "index.html";

    // The report need not read again what this process has just written.
    private readonly Dictionary<string, Results> written = [];

    public string Location => path;

    public string FolderOf(Scenario scenario) => Path.Combine(path, scenario.Name);

    public BlockStore BlocksOf(Scenario scenario) => ResultFolder.BlocksIn(FolderOf(scenario));

    public ResultFolder Open(Scenario scenario, bool shared = false) => ResultFolder.Open(FolderOf(scenario), shared);

    public IReadOnlyList<string> ScenarioFolders() =>
        [.. Directory.GetDirectories(path).Where(ResultFolder.HasResults).Order(StringComparer.Ordinal)];

    /// <summary>Replaces the folder's results by these.</summary>
    public Results Publish(ResultFolder folder, Results results)
    {
        Results published = folder.Publish(results, add => ResultFiles.Write(results, drawsFigures, work, add));
        written[Path.GetFullPath(folder.Path)] = published;
        return published;
    }

    /// <summary>Draws one scenario's figures and tables again from its stored summary.</summary>
    public void Redraw(string scenarioFolder)
    {
        using var folder = ResultFolder.Open(scenarioFolder);
        Publish(folder, Results.Load(scenarioFolder));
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
                Results results = written.GetValueOrDefault(Path.GetFullPath(folder)) ?? Results.Load(folder);
                entries.Add(new ReportEntry(folder, results.Record, results.Summary, () => results.Outputs.Charts, results.Outputs.Tables));
            }
            catch (Exception error) when (error is InputException or IOException)
            {
                work.Warn($"the report leaves out {error.Message}");
                skipped.Add(error.Message);
            }
        }

        // Not flushed, since 'tailsim report' writes these again from the results.
        AtomicFile.Write(Path.Combine(path, ReportName), Encoding.UTF8.GetBytes(HtmlReport.Write(entries, skipped)), flush: false);
        AtomicFile.Write(Path.Combine(path, "index.md"), Encoding.UTF8.GetBytes(MarkdownReport.Write(entries)), flush: false);
        return Path.Combine(path, ReportName);
    }
}
