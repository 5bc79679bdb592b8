using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Layout;
using Tailsim.Exhibits.Tables;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>One scenario's results in a report.</summary>
internal sealed partial class ReportEntry(string folder, RunRecord record, SummaryTable summary, ExhibitSet exhibits, Commentary commentary)
{
    public string Folder => folder;

    public RunRecord Record => record;

    public SummaryTable Summary => summary;

    public string Name => Path.GetFileName(folder);

    public Commentary Commentary => commentary;

    public IReadOnlyList<ResultTable> Tables => exhibits.Tables;

    /// <summary>The figures that were drawn. Charts are laid out only if there are any.</summary>
    public IReadOnlyList<Chart> Figures => field ??= record.Files.Any(IsPng) ? [.. exhibits.Charts.Where(IsDrawn)] : [];

    /// <summary>The names of the figures and tables, in the order of the page.</summary>
    public IReadOnlyList<string> Exhibits => field ??= [.. Figures.Select(chart => chart.Name), .. Tables.Select(table => table.Name)];

    /// <summary>Numbered in the order of the page, where those that are about no exhibit come last.</summary>
    public IReadOnlyList<JudgedClaim> Claims =>
        field ??=
        [
            .. record
                .Claims.Select(Judged)
                .OrderBy(claim => Exhibits.TakeWhile(exhibit => exhibit != claim.Exhibit).Count())
                .Select((claim, i) => claim with { Number = i + 1 }),
        ];

    /// <summary>The scenario's <c>paper</c>, or else the publication whose citation begins its title.</summary>
    public Publication? Paper => Commentary.Paper ?? Bibliography.All.FirstOrDefault(TitleStartsWith);

    /// <summary>"Figure 2: title" for figure-2; else the title, or failing that the name.</summary>
    public static string Heading(string name, string title)
    {
        if (!Numbered().IsMatch(name))
        {
            return title == "" ? name : title;
        }

        string numbered = char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');
        return title == "" ? numbered : $"{numbered}: {title}";
    }

    /// <summary>The first of these exhibits that the page shows; null if it shows none.</summary>
    public string? FirstShownOf(IReadOnlyList<string> about) => Exhibits.FirstOrDefault(about.Contains);

    public bool TitleStartsWith(Publication paper) => record.Title.StartsWith($"{paper.Citation}: ", StringComparison.Ordinal);

    public ResultTable Settings()
    {
        string[] headings = ["setting", "n", "replicates", "population", "censoring", "survey", "estimators"];
        return new ResultTable("settings", "", headings, [.. summary.Settings.Select(SettingRow)]);
    }

    private static bool IsPng(string name) => name.EndsWith(".png", StringComparison.Ordinal);

    private static TableEntry[] SettingRow(SettingRecord setting)
    {
        static string Describe(EstimatorRecord one) => one.Estimator == one.Label ? one.Label : $"{one.Label}: {one.Estimator}";
        return
        [
            new(setting.ToString()),
            new(Text: null, setting.Facts["n"]),
            new(Text: null, setting.Replicates),
            new(setting.Texts["population"]),
            new(setting.Texts["censoring"]),
            new(setting.Texts["survey"]),
            new(string.Join("; ", setting.Estimators.Select(Describe))),
        ];
    }

    [GeneratedRegex("^(figure|table)-[0-9]+[a-z]?$")]
    private static partial Regex Numbered();

    private bool IsDrawn(Chart chart) =>
        record.Files.Contains(chart.Name + ".png") && File.Exists(Path.Combine(folder, chart.Name + ".png"));

    private JudgedClaim Judged(ClaimResult result, int position)
    {
        ClaimCommentary own = Commentary.Claims.ElementAtOrDefault(position) ?? new(About: [], OurReading: "", Remark: "");

        // A claim that names no exhibit can only be about a study's single one.
        string? exhibit = own.About.Count == 0 && Exhibits is [var only] ? only : FirstShownOf(own.About);
        return new JudgedClaim(Name, exhibit, result, own);
    }
}
