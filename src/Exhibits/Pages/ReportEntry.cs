using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>One scenario's results in a report, and the wording that the reports and the terminal share.</summary>
internal sealed partial record ReportEntry(
    string Folder,
    RunRecord Record,
    SummaryTable Summary,
    Func<IReadOnlyList<Chart>> Charts,
    IReadOnlyList<ResultTable> Tables
)
{
    public const string HowToReadClaims =
        "Each is judged with simultaneous 95% Monte Carlo intervals, and is inconclusive when they allow both answers. "
        + "The numbers are those of the comparison that decided it, and the standard error is that of the difference between its sides.";

    public string Name => Path.GetFileName(Folder);

    /// <summary>The figures that were drawn. Charts are laid out only if there are any.</summary>
    public IEnumerable<Chart> Figures =>
        Record.Files.Any(name => name.EndsWith(".png", StringComparison.Ordinal)) ? Charts().Where(IsDrawn) : [];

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

    public static string Evidence(ClaimResult claim)
    {
        string measured = double.IsNaN(claim.Measured) ? "nothing" : Numbers.Short(claim.Measured);
        string error = claim.Mcse > 0 ? $", standard error {Numbers.Short(claim.Mcse, 2)}" : "";
        return $"Measured {measured}, claimed {claim.Published}{error}. {claim.Detail}";
    }

    public ResultTable Settings()
    {
        string[] headings = ["setting", "n", "replicates", "population", "censoring", "survey", "estimators"];
        return new ResultTable("settings", "", headings, [.. Summary.Settings.Zip(Record.Settings, SettingRow)]);
    }

    private static TableEntry[] SettingRow(SettingInfo setting, SettingRecord stored)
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
            new(string.Join("; ", stored.Estimators.Select(Describe))),
        ];
    }

    [GeneratedRegex("^(figure|table)-[0-9]+$")]
    private static partial Regex Numbered();

    private bool IsDrawn(Chart chart) =>
        Record.Files.Contains(chart.Name + ".png") && File.Exists(Path.Combine(Folder, chart.Name + ".png"));
}
