using Tailsim.Distributions.Dependence;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>What could be read of a case's sampling. A part with mistakes is null, and then Whole is null too.</summary>
internal sealed record SamplingReading(Sampling? Whole, int? N, Population? Population, bool IsSurvey, Dictionary<string, double> Facts);

/// <summary>Reads the keys that say how a sample is drawn.</summary>
internal sealed class SamplingReader(Catalogue catalogue, long seed, ScriptReader scripts)
{
    private static readonly Parameter Share = new("share", "") { AtLeast = 0, AtMost = 1 };
    private static readonly Parameter Unit = Parameter.Positive("rounding", "");

    private readonly PopulationReader populations = new(catalogue);

    public SamplingReading Read(Mapping keys)
    {
        int reportsBefore = keys.Place.Problems.Reports;
        int? n = keys.Required("n", "n: 500") is { } size ? ReadSize(size) : null;
        Node? x = keys.Required("population", "population: {family: gp, shape: 0.5}");
        Population? population = x is null ? null : ReadPopulation(x, n, keys);
        SeriesPlan? dependence = ReadDependence(keys.Optional("dependence"));
        double? truncation = keys.Optional("truncation")?.AsNumber("truncation");
        PopulationShare? contamination = ReadContamination(keys.Optional("contamination"));
        double? rounding = keys.Optional("rounding")?.AsNumber(Unit);
        Population? censoring = keys.Optional("censoring") is { } c ? populations.Read(c, "censoring") : null;
        SurveyPlan? survey = keys.Optional("survey") is { } s ? new SurveyReader(populations).Read(s, n) : null;
        bool commonDraws = keys.Optional("common-draws")?.AsFlag("common-draws") ?? false;
        StepCombinations.Check(keys, population, truncation);

        Sampling? whole = null;
        if (keys.Place.Problems.Reports == reportsBefore && n is not null && population is not null)
        {
            whole = new Sampling(seed, n.Value, population)
            {
                Dependence = dependence,
                Truncation = truncation,
                Contamination = contamination,
                Rounding = rounding,
                Censoring = censoring,
                Survey = survey,
                CommonDraws = commonDraws,
            };
        }

        bool isSurvey = keys.Optional("survey") is not null;
        return new SamplingReading(whole, n, population, isSurvey, Facts.Of(n, population, censoring, survey));
    }

    /// <summary>Reports the mistakes in one key's value, without looking at the other keys.</summary>
    public void CheckAlone(string key, Node node) =>
        _ = key switch
        {
            "n" => ReadSize(node),
            "population" => ReadPopulation(node, n: null, new Mapping(node.Place, [(new Scalar(node.Place, key), node)])),
            "censoring" => populations.Read(node, key),
            "dependence" => ReadDependence(node),
            "truncation" => node.AsNumber(key),
            "contamination" => ReadContamination(node),
            "rounding" => node.AsNumber(Unit),
            "survey" => new SurveyReader(populations).Read(node, null),
            _ => (object?)null,
        };

    private static int? ReadSize(Node node) => (int?)node.AsWhole("n", 3, Limits.SampleSize);

    private static SeriesPlan? ReadDependence(Node? node)
    {
        Mapping? map = node is null ? null : Declarations.Named(node, "model", "dependence");
        if (map?["model"]!.AsOneOf("model", SerialModel.All, model => model.Name) is not { } model)
        {
            return null;
        }

        Arguments? arguments = ArgumentReader.OfNumbers.Read(map, $"the model {model.Name}", model.Parameters, ["model"]);
        return arguments is null ? null : new SeriesPlan(model, arguments);
    }

    private Population? ReadPopulation(Node node, int? n, Mapping keys) =>
        ScriptReader.NamesScript(node, "family")
            ? scripts.ReadPopulation((Mapping)node, n, new KeyPaths(keys, n), populations)
            : populations.Read(node, "population", mayBeScript: true);

    private PopulationShare? ReadContamination(Node? node)
    {
        Mapping? map = node?.AsSection(SampleGrammar.Contamination);
        double? share = map?["share"]?.AsNumber(Share);
        Population? population = map?["population"] is { } other ? populations.ReadWithoutFixedCounts(other, "a contamination") : null;
        return share is null || population is null ? null : new PopulationShare(share.Value + 0.0, population);
    }
}
