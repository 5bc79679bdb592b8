using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Layout;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>How a study's samples were drawn, in sentences.</summary>
internal sealed partial class SampleWording(SummaryTable summary)
{
    private const int MostListed = 6;

    private readonly IReadOnlyList<SettingInfo> settings = summary.Settings;

    /// <summary>Whether each population is named with its censoring.</summary>
    private bool ListsPairs =>
        Texts("censoring").Length > 0
        && settings.DistinctBy(one => (one.Texts["population"], one.Texts["censoring"])).Count() <= MostListed;

    /// <summary>"= 1, 2 and 5", or for many, "from 1 to 50".</summary>
    public static string Values(IEnumerable<double> values)
    {
        string[] all = [.. values.Distinct().Order().Select(value => Prose.Number(value))];
        return all.Length <= MostListed ? $"= {Prose.List(all)}" : $"from {all[0]} to {all[^1]}";
    }

    public string Sentences() => Prose.Join(" ", Drawing(), Survey(), Varying(), Replicating());

    private static string WithCensoring(IGrouping<string, SettingInfo> population)
    {
        string[] all = [.. population.Select(setting => DistributionWords.Of(setting.Texts["censoring"])).Distinct()];
        string by = string.Join(" or ", all.Where(censoring => censoring != ""));
        string how = all.Contains("") ? "uncensored or randomly right-censored" : "randomly right-censored";
        return DistributionWords.Of(population.Key) + (by == "" ? "" : $", {how} by {by}");
    }

    [GeneratedRegex(@"(?:[^,(]|\([^)]*\))+")]
    private static partial Regex Step();

    private string[] Texts(string name) => [.. settings.Select(setting => setting.Texts[name]).Where(text => text != "")];

    private string Drawing()
    {
        string what = Texts("survey").Length == settings.Count ? "Populations of size N" : "Samples of size n";
        string opening = $"{what} {Values(settings.Select(setting => setting.Facts["n"]))} were drawn from";
        if (ListsPairs)
        {
            return $"{opening} {Prose.List(settings.GroupBy(setting => setting.Texts["population"]).Select(WithCensoring))}.";
        }

        string[] censoring = Texts("censoring");
        string by = DistributionWords.Of(censoring);
        string censored = by == "" ? "" : $" {InSome(censoring)} randomly right-censored by {by}.";
        return $"{opening} {DistributionWords.Of(Texts("population"))}.{censored}";
    }

    private string InSome(string[] texts) => texts.Length == settings.Count ? "They were" : $"In {texts.Length} of the settings they were";

    private string Survey()
    {
        string[] surveys = Texts("survey");
        string[][] designs = [.. surveys.Distinct().Select(survey => Step().Matches(survey).Select(step => step.Value.Trim()).ToArray())];
        if (designs.Length == 0)
        {
            return "";
        }

        string shared = string.Join(", ", designs[0].Where(step => designs.All(design => design.Contains(step))));
        string how = designs.Length == 1 ? "a survey" : $"{designs.Length} survey designs";
        return $"{InSome(surveys)} sampled by {how}{(shared == "" ? "" : $" ({shared})")}.";
    }

    private string Varying()
    {
        bool IsTold(string key) =>
            key is "n" or "population" or "censoring"
            || (key.Split('.') is [("population" or "censoring") and var what, ..] && DistributionWords.NamesAll(Texts(what)));

        string Describe(string key)
        {
            string[] texts = [.. settings.Select(setting => setting.Varied.GetValueOrDefault(key)).OfType<string>().Distinct()];
            double[] numbers = [.. texts.Select(text => Numbers.TryParse(text, out double number) ? number : double.NaN)];
            string name = Titles.OfKey(key, summary.Rows);
            if (!numbers.Any(double.IsNaN))
            {
                return texts.Length > MostListed ? $"{texts.Length} values of {name} {Values(numbers)}" : $"{name} {Values(numbers)}";
            }

            return texts.Length > MostListed
                ? $"{texts.Length} values of {name}"
                : $"{name} = {Prose.List(texts.Select(CoordinateText.Readable))}";
        }

        string[] varied = [.. summary.VariedKeys.Where(key => !IsTold(key)).Select(Describe)];
        return varied.Length == 0 ? "" : $"The design takes {string.Join("; ", varied)}.";
    }

    private string Replicating()
    {
        int least = settings.Min(setting => setting.Replicates);
        int most = settings.Max(setting => setting.Replicates);
        string replicates = (least == most ? "" : $"{Numbers.Count(least)} to ") + Numbers.Count(most, "replicate");
        string owner = settings.Count == 1 ? "The study" : $"Each of the {Numbers.Count(settings.Count)} settings";
        return $"{owner} has {replicates}.";
    }
}
