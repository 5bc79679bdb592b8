using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Formulas;

namespace Tailsim.Analysis.Selections;

/// <summary>Rows and measures as a paper would write them.</summary>
internal static partial class RowWords
{
    private static readonly Dictionary<string, string> Nouns = new(
        StandardMeasures.All.ToDictionary(measure => measure.Name, measure => measure.Noun!)
    )
    {
        ["abs(bias)"] = "absolute bias",
        ["abs(median_bias)"] = "absolute median bias",
        ["truth"] = "true value",
        ["uncensored_share"] = "uncensored share",
    };

    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["gamma"] = "γ",
        ["theta"] = "θ",
        ["rho"] = "ρ",
        ["weibull_rho"] = "ρ",
        ["k_star"] = "K*",
        ["sigma_p2"] = "σ_p²",
        ["*"] = "×",
        ["-"] = "−",
        ["^2"] = "²",
    };

    /// <summary>"mild, Hill, k = 50".</summary>
    public static string InWords(this SummaryTable summary, SummaryRow row, IEnumerable<string> keys)
    {
        string Word(string key) =>
            key == "estimator"
                ? summary.Names.Of(row.Estimator.Label)
                : row.Describe([key]).Replace("= -", "= −", StringComparison.Ordinal);

        return Prose.Join(", ", keys.Select(Word));
    }

    /// <summary>As <see cref="InWords"/>, with a user's label in quotes, since it may be any words.</summary>
    public static string InSentence(this SummaryTable summary, SummaryRow row, IEnumerable<string> keys)
    {
        bool isLabel = summary.Names.Of(row.Estimator.Label) == row.Estimator.Label;
        string Word(string key) => key == "estimator" && isLabel ? $"“{row.Estimator.Label}”" : summary.InWords(row, [key]);
        return Prose.Join(", ", keys.Select(Word));
    }

    /// <summary>The keys in which the summary's settings differ.</summary>
    public static string[] DistinguishingKeys(this SummaryTable summary)
    {
        SummaryRow[] ofEachSetting = [.. summary.Rows.DistinctBy(row => row.Setting)];
        return [.. summary.SettingKeys().Where(ofEachSetting.DifferIn)];
    }

    /// <summary>"MSE", "absolute bias", "n / m × variance".</summary>
    public static string OfMeasure(string formula)
    {
        string Word(Match token) =>
            Symbols.GetValueOrDefault(token.Value)
            ?? Nouns.GetValueOrDefault(token.Value)
            ?? (token.Value == formula ? formula.Replace('_', ' ') : token.Value);

        return Nouns.GetValueOrDefault(formula) ?? Token().Replace(formula, Word);
    }

    /// <summary>As the subject of a sentence: "the MSE", "the typical error", "θ".</summary>
    public static string AsSubject(this SummaryTable summary, Formula formula)
    {
        bool isNoun = Nouns.ContainsKey(formula.Text) || summary.Measures.Own.Any(measure => measure.Name == formula.Text);
        return isNoun ? $"the {OfMeasure(formula.Text)}" : OfMeasure(formula.Text);
    }

    [GeneratedRegex(@"\w+|[*-]|\^2(?![0-9.])")]
    private static partial Regex Token();
}
