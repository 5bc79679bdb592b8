using Tailsim.Distributions.Families;
using Tailsim.Distributions.Surveys;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads distributions and survey plans.</summary>
internal sealed class PopulationReader(Catalogue catalogue)
{
    public const double DefaultFloor = 0.01;

    private static readonly Parameter Fraction = new("fraction", "") { Above = 0, AtMost = 1 };
    private static readonly Parameter Floor = new("floor", "") { AtLeast = 0, AtMost = 1 };

    // Settings with one distribution share its table of quantiles.
    private readonly Dictionary<string, Population> known = [];

    public Population? ReadPopulation(Node node, string what)
    {
        if (
            Declarations.Named(node, "family", what) is not { } map
            || map["family"]!.AsOneOf("family", catalogue.Families, family => family.Name) is not { } family
            || Declarations.ReadArguments(map, $"the family {family.Name}", family.Parameters, ["family"]) is not { } arguments
            || Declarations.Construct(map, family.Name, () => family.Create(arguments)) is not { } distribution
        )
        {
            return null;
        }

        var population = Population.Of(family, arguments, distribution);
        return known.TryAdd(population.Identity, population) ? population : known[population.Identity];
    }

    public SurveyPlan? ReadSurvey(Node node, int? n)
    {
        if (node.AsSection(SampleGrammar.Survey) is not { } map)
        {
            return null;
        }

        int reportsBefore = map.Place.Problems.Reports;
        DesignKind? design = map["design"]?.AsOneOf("design", DesignKind.All, kind => kind.Name);
        InclusionRule? rule = map["inclusion"]?.AsOneOf("inclusion", InclusionRule.All, kind => kind.Name);
        Population? auxiliary = map["auxiliary"] is { } given ? ReadPopulation(given, "auxiliary") : null;
        var copula = ReadCopula(map["copula"] ?? new Scalar(map.Place, "comonotone"));
        double fraction = map["fraction"]?.AsNumber(Fraction) ?? 1;
        double floor = map["floor"]?.AsNumber(Floor) ?? DefaultFloor;
        bool redraws = map["redraw-population"]?.AsFlag("redraw-population") ?? true;
        if (rule is not null)
        {
            CheckKeysAgainstRule(map, rule);
        }

        if (
            map.Place.Problems.Reports > reportsBefore
            || design is null
            || rule is null
            || copula is not var (joined, copulaName, copulaKeys)
        )
        {
            return null;
        }

        floor = rule.TakesFloor ? floor : 0;
        var survey = new Survey(design, auxiliary?.Distribution ?? new Uniform(0, 1), joined, rule, fraction, floor);
        if (n is not null && survey.Impossibility(n.Value) is { } reason)
        {
            return map.Fail<SurveyPlan>($"this design is impossible: {reason}");
        }

        string identity =
            $"{design.Name},{rule.Name},{auxiliary?.Identity},{copulaName}({copulaKeys.Identity}),{Numbers.Exact(fraction)},{Numbers.Exact(floor)},{redraws}";
        string description =
            $"{design.Name}, {rule.Name} inclusion"
            + (rule.TakesFraction ? $", fraction {Numbers.Short(fraction)}" : "")
            + (rule.TakesFloor ? $", floor {Numbers.Short(floor)}" : "")
            + (auxiliary is null ? "" : $", auxiliary {auxiliary}")
            + $", {copulaKeys.Describe(copulaName)} copula, {(redraws ? "redrawn" : "fixed")} population";
        return new SurveyPlan(survey, redraws, identity, description, auxiliary);
    }

    private static void CheckKeysAgainstRule(Mapping map, InclusionRule rule)
    {
        foreach (
            (string key, bool allowed, bool needed) in new[]
            {
                ("fraction", rule.TakesFraction, rule.TakesFraction),
                ("floor", rule.TakesFloor, false),
                ("auxiliary", true, rule == InclusionRule.Proportional),
            }
        )
        {
            if (needed && map[key] is null)
            {
                map.Fail($"{rule.Name} inclusion needs the key '{key}'; add it");
            }
            else if (!allowed && map[key] is not null)
            {
                map.KeyOf(key).Fail($"{rule.Name} inclusion takes no {key}; remove the key");
            }
        }
    }

    private static (Copula Copula, string Name, Arguments Keys)? ReadCopula(Node node) =>
        Declarations.Named(node, "family", "copula") is { } map
        && map["family"]!.AsOneOf("copula", Copula.Families, family => family.Name) is { } family
        && Declarations.ReadArguments(map, $"the copula {family.Name}", family.Parameters, ["family"]) is { } arguments
        && Declarations.Construct(map, family.Name, () => family.Create(arguments)) is { } copula
            ? (copula, family.Name, arguments)
            : null;
}
