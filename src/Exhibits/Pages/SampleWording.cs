using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Layout;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>How a study's samples were drawn, in sentences.</summary>
internal sealed class SampleWording(SummaryTable summary)
{
    private const int MaxListed = NamedWording.MaxListed;

    private readonly IReadOnlyList<SettingRecord> settings = summary.Settings;
    private readonly SamplingRecord[] samplings = [.. summary.Settings.Select(setting => setting.Sampling)];

    private Named[] Populations => Used(sampling => sampling.Population);

    private Named[] Censorings => Used(sampling => sampling.Censoring);

    /// <summary>"= 1, 2 and 5", or for many, "from 1 to 50".</summary>
    public static string Values(IEnumerable<double> values)
    {
        string[] all = [.. values.Distinct().Order().Select(value => Prose.Number(value))];
        return all.Length <= MaxListed ? $"= {Prose.List(all)}" : $"from {all[0]} to {all[^1]}";
    }

    public string Sentences() => Prose.Join(" ", Drawing(), Steps(), Survey(), Varying(), Replicating());

    private static string WithCensoring(IEnumerable<SamplingRecord> ofOnePopulation)
    {
        Named?[] all = [.. ofOnePopulation.Select(sampling => sampling.Censoring)];
        string by = string.Join(" or ", all.OfType<Named>().Select(censoring => NamedWording.Distributions(censoring)).Distinct());
        string how = all.Contains(null) ? "uncensored or randomly right-censored" : "randomly right-censored";
        return NamedWording.Distributions(ofOnePopulation.First().Population) + (by == "" ? "" : $", {how} by {by}");
    }

    private static string Alternatives(IEnumerable<double> values) => NamedWording.Values(values.Select(value => new ArgumentValue(value)));

    /// <summary>A step in each setting that has it.</summary>
    private T[] Used<T>(Func<SamplingRecord, T?> step) => [.. samplings.Select(step).OfType<T>()];

    /// <summary>A sentence on a step that some settings have; empty if none has.</summary>
    private string Sentence<T>(T[] used, Func<T[], string> predicate)
    {
        string subject = used.Length == settings.Count ? "They were" : $"In {used.Length} of the settings they were";
        return used.Length == 0 ? "" : $"{subject} {predicate(used)}.";
    }

    private string Drawing()
    {
        string what = samplings.All(sampling => sampling.Survey is not null) ? "Populations of size N" : "Samples of size n";
        string opening = $"{what} {Values(settings.Select(setting => setting.Facts["n"]))} were drawn from";
        if (Censorings.Length > 0 && samplings.DistinctBy(one => $"{one.Population} {one.Censoring}").Count() <= MaxListed)
        {
            return $"{opening} {Prose.List(samplings.GroupBy(one => one.Population.ToString()).Select(WithCensoring))}.";
        }

        string censored = Sentence(Censorings, all => $"randomly right-censored by {NamedWording.Distributions(all)}");
        return Prose.Join(" ", $"{opening} {NamedWording.Distributions(Populations)}.", censored);
    }

    private string Steps()
    {
        static string Contaminated(ShareRecord[] all) =>
            $"contaminated by {NamedWording.Distributions(all.Select(one => one.Population))}, "
            + $"with probability {Alternatives(all.Select(one => one.Share))} for each value";
        return Prose.Join(
            " ",
            Sentence(Used(one => one.Dependence), all => $"drawn as a series from {NamedWording.Distributions(all)}"),
            Sentence(Used(one => one.Truncation), all => $"truncated above, with the limit {Alternatives(all.OfType<double>())}"),
            Sentence(Used(one => one.Contamination), Contaminated),
            Sentence(Used(one => one.Rounding), all => $"rounded, with the step {Alternatives(all.OfType<double>())}")
        );
    }

    private string Survey()
    {
        static string Sampled(SurveyRecord[] all)
        {
            int designs = all.DistinctBy(survey => survey.ToString()).Count();
            string shared = string.Join(", ", all[0].Clauses().Where(clause => all.All(survey => survey.Clauses().Contains(clause))));
            return $"sampled by {(designs == 1 ? "a survey" : $"{designs} survey designs")}{(shared == "" ? "" : $" ({shared})")}";
        }

        return Sentence(Used(one => one.Survey), Sampled);
    }

    private string Varying()
    {
        bool IsDescribed(string key) =>
            key.Split('.') switch
            {
                ["n" or "population" or "censoring"] => true,
                ["population", ..] => NamedWording.ListsAll(Populations),
                ["censoring", ..] => NamedWording.ListsAll(Censorings),
                _ => false,
            };
        string Describe(string key)
        {
            string[] texts = [.. settings.Select(setting => setting.LabelOf(key)).OfType<string>().Distinct()];
            double[] numbers = [.. texts.Select(text => Numbers.TryParse(text, out double number) ? number : double.NaN)];
            string name = Titles.OfKey(key, summary.Rows);
            if (!numbers.Any(double.IsNaN))
            {
                return texts.Length > MaxListed ? $"{texts.Length} values of {name} {Values(numbers)}" : $"{name} {Values(numbers)}";
            }

            return texts.Length > MaxListed ? $"{texts.Length} values of {name}" : $"{name} = {Prose.List(texts)}";
        }

        string[] varied = [.. summary.VariedKeys.Where(key => !IsDescribed(key)).Select(Describe)];
        return varied.Length == 0 ? "" : $"The design takes {string.Join("; ", varied)}.";
    }

    private string Replicating()
    {
        int fewest = settings.Min(setting => setting.Replicates);
        int largest = settings.Max(setting => setting.Replicates);
        string replicates = (fewest == largest ? "" : $"{Numbers.Count(fewest)} to ") + Numbers.Count(largest, "replicate");
        string owner = settings.Count == 1 ? "The study" : $"Each of the {Numbers.Count(settings.Count)} settings";
        string common = settings.Count > 1 && samplings[0].CommonDraws ? ", and all use the same random numbers" : "";
        return $"{owner} has {replicates}{common}.";
    }
}
