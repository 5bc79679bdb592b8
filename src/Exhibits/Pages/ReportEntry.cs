using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;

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

    /// <summary>The figures that were drawn.</summary>
    public IEnumerable<Chart> Figures =>
        !Record.Files.Any(name => name.EndsWith(".png", StringComparison.Ordinal))
            ? []
            : Charts().Where(chart =>
                Record.Files.Contains(chart.Name + ".png") && File.Exists(Path.Combine(Folder, chart.Name + ".png"))
            );

    /// <summary>"Figure 2: title" for figure-2; else the title, or failing that the name.</summary>
    public static string Heading(string name, string title) =>
        Numbered().IsMatch(name) ? $"{char.ToUpperInvariant(name[0])}{name[1..].Replace('-', ' ')}{(title == "" ? "" : ": ")}{title}"
        : title == "" ? name
        : title;

    public static string Evidence(ClaimResult claim) =>
        $"Measured {(double.IsNaN(claim.Measured) ? "nothing" : Numbers.Short(claim.Measured))}, claimed {claim.Published}"
        + $"{(claim.Mcse > 0 ? $", standard error {Numbers.Short(claim.Mcse, 2)}" : "")}. {claim.Detail}";

    public ResultTable Settings() =>
        new(
            "settings",
            "",
            ["setting", "n", "replicates", "population", "censoring", "survey", "estimators"],
            [
                .. Summary.Settings.Zip(Record.Settings, (setting, stored) =>
                    (IReadOnlyList<TableEntry>)
                        [
                            new(setting.ToString()),
                            new(null, setting.Facts["n"]),
                            new(null, setting.Replicates),
                            new(setting.Texts["population"]),
                            new(setting.Texts["censoring"]),
                            new(setting.Texts["survey"]),
                            new(
                                string.Join(
                                    "; ",
                                    stored.Estimators.Select(line =>
                                        line.Estimator == line.Label ? line.Label : $"{line.Label}: {line.Estimator}"
                                    )
                                )
                            ),
                        ]
                ),
            ]
        );

    [GeneratedRegex("^(figure|table)-[0-9]+$")]
    private static partial Regex Numbered();
}
