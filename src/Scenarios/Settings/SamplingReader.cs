using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>What could be read of how a case is drawn. Parts that had mistakes are null, and then so is the whole.</summary>
internal sealed record SamplingReading(
    Sampling? Whole,
    int? N,
    Population? Population,
    bool IsSurvey,
    Dictionary<string, double> Facts,
    IReadOnlyDictionary<string, string> Texts
);

/// <summary>Reads the keys that say how a sample is drawn.</summary>
internal sealed class SamplingReader(Catalogue catalogue, long seed)
{
    private readonly PopulationReader populations = new(catalogue);

    public SamplingReading Read(Mapping keys)
    {
        int reportsBefore = keys.Place.Problems.Reports;
        int? n = (int?)keys.Required("n", "n: 500")?.AsWhole("n", 3, Limits.SampleSize);
        Population? population = keys.Required("population", "population: {family: gp, shape: 0.5}") is { } x
            ? populations.ReadPopulation(x, "population")
            : null;
        Population? censoring = keys.Optional("censoring") is { } c ? populations.ReadPopulation(c, "censoring") : null;
        SurveyPlan? survey = keys.Optional("survey") is { } s ? populations.ReadSurvey(s, n) : null;
        bool isSurvey = keys.Optional("survey") is not null;
        if (isSurvey && keys.Optional("censoring") is not null)
        {
            keys.KeyOf("survey").Fail("a case has censoring or a survey, not both; remove one");
        }

        Dictionary<string, double> facts = Facts.Of(n, population, censoring, survey);
        Sampling? whole = null;
        if (keys.Place.Problems.Reports == reportsBefore && n is not null && population is not null)
        {
            whole = new Sampling(seed, n.Value, population) { Censoring = censoring, Survey = survey };
        }

        return new SamplingReading(whole, n, population, isSurvey, facts, Facts.Texts(population, censoring, survey));
    }

    /// <summary>Reports the mistakes in one key's value, whatever the others say.</summary>
    public void CheckAlone(string key, Node node)
    {
        switch (key)
        {
            case "n":
                node.AsWhole("n", 3, Limits.SampleSize);
                break;
            case "population" or "censoring":
                populations.ReadPopulation(node, key);
                break;
            case "survey":
                populations.ReadSurvey(node, null);
                break;
        }
    }
}
