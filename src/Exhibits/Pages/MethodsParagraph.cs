using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Selections;

namespace Tailsim.Exhibits.Pages;

/// <summary>A paragraph for the methods section of a paper, and all that it cites.</summary>
internal sealed record MethodsParagraph(string Text, IReadOnlyList<Publication> References)
{
    private const string ErrorsSource = "Morris, White and Crowther (2019)";

    /// <summary>What a study opens with: its samples and estimators, with no citations.</summary>
    public static string Design(ReportEntry study) => Design(study, citations: null);

    public static MethodsParagraph Of(ReportEntry study)
    {
        var citations = new Citations();
        RunRecord record = study.Record;
        string paragraph = Prose.Join(
            " ",
            study.Paper is null ? "" : $"The study is based on {citations.Cite(study.Paper)}.",
            Design(study, citations),
            Measures(study.Summary),
            $"Each has its Monte Carlo standard error, as {citations.Cite([ErrorsSource])} recommend.",
            record.Claims.Count == 0 ? "" : "Claims are judged by 95% intervals that hold simultaneously over each claim's comparisons.",
            $"The simulation was run with tailsim {record.ToolVersion}, from the seed {record.Seed}."
        );
        return new MethodsParagraph(paragraph, citations.Cited);
    }

    private static string Design(ReportEntry study, Citations? citations) =>
        $"{new SampleWording(study.Summary).Sentences()} {new EstimatorWording(study.Summary, citations).Sentences()}";

    private static string Measures(SummaryTable summary)
    {
        SummaryRow[] best = [.. summary.Rows.Where(summary.Best.Contains)];
        double[] levels = [.. best.Where(row => summary.Value(row, "coverage") >= 0).Select(row => row.Estimator.Level).Distinct()];
        string percents = Prose.List(levels.Select(level => $"{Prose.Number(100 * level)}%"));
        string[] measures =
        [
            .. best.Any(row => !double.IsNaN(row.Truth)) ? ["bias", "variance", "mean squared error (MSE)"] : new[] { "mean", "variance" },
            levels.Length == 0 ? "" : $"coverage of {percents} intervals",
            .. summary.Measures.Own.Select(own => $"{RowWords.OfMeasure(own.Name)} = {own.Formula.Text}"),
        ];
        return $"The measures, taken over the replicates whose estimate is defined, are {Prose.List(measures.Where(text => text != ""))}.";
    }
}
