using Tailsim.Distributions.Families;
using Tailsim.Distributions.Surveys;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads survey plans.</summary>
internal sealed class SurveyReader(PopulationReader populations)
{
    public const double DefaultFloor = 0.01;

    private static readonly Parameter Fraction = new("fraction", "") { Above = 0, AtMost = 1 };
    private static readonly Parameter Floor = new("floor", "") { AtLeast = 0, AtMost = 1 };

    public SurveyPlan? Read(Node node, int? n)
    {
        if (node.AsSection(SampleGrammar.Survey) is not { } map)
        {
            return null;
        }

        int reportsBefore = map.Place.Problems.Reports;
        DesignKind? design = map["design"]?.AsOneOf("design", DesignKind.All, kind => kind.Name);
        InclusionRule? rule = map["inclusion"]?.AsOneOf("inclusion", InclusionRule.All, kind => kind.Name);
        Population? auxiliary = map["auxiliary"] is { } given ? populations.ReadWithoutFixedCounts(given, "auxiliary") : null;
        NamedCopula? copula = ReadCopula(map["copula"] ?? new Scalar(map.Place, "comonotone"));
        double fraction = map["fraction"]?.AsNumber(Fraction) ?? 1;
        double floor = map["floor"]?.AsNumber(Floor) ?? DefaultFloor;
        bool redraws = map["redraw-population"]?.AsFlag("redraw-population") ?? true;
        if (rule is not null)
        {
            CheckKey(map, rule, "fraction", isAllowed: rule.TakesFraction, isNeeded: rule.TakesFraction);
            CheckKey(map, rule, "floor", isAllowed: rule.TakesFloor, isNeeded: false);
            CheckKey(map, rule, "auxiliary", isAllowed: true, isNeeded: rule == InclusionRule.Proportional);
        }

        if (map.Place.Problems.Reports > reportsBefore || design is null || rule is null || copula is null)
        {
            return null;
        }

        floor = rule.TakesFloor ? floor : 0;
        var survey = new Survey(design, auxiliary?.Distribution ?? new Uniform(0, 1), copula.Copula, rule, fraction, floor);
        if (n is not null && survey.Impossibility(n.Value) is { } reason)
        {
            return map.Fail<SurveyPlan>($"this design is impossible: {reason}");
        }

        string identity =
            $"{design.Name},{rule.Name},{auxiliary?.Identity},{copula.Name}({copula.Keys.Identity}),"
            + $"{Numbers.Exact(fraction)},{Numbers.Exact(floor)},{redraws}";
        var record = new SurveyRecord(
            design.Name,
            rule.Name,
            rule.TakesFraction ? fraction : null,
            rule.TakesFloor ? floor : null,
            auxiliary?.Record,
            Named.Of(copula.Name, copula.Keys),
            redraws
        );
        return new SurveyPlan(survey, redraws, identity, record, auxiliary);
    }

    private static void CheckKey(Mapping map, InclusionRule rule, string key, bool isAllowed, bool isNeeded)
    {
        if (isNeeded && map[key] is null)
        {
            map.Fail($"{rule.Name} inclusion needs the key '{key}'; add it");
        }
        else if (!isAllowed && map[key] is not null)
        {
            map.KeyOf(key).Fail($"{rule.Name} inclusion takes no {key}; remove the key");
        }
    }

    private static NamedCopula? ReadCopula(Node node)
    {
        Mapping? map = Declarations.Named(node, "family", "copula");
        if (map?["family"]!.AsOneOf("copula", Copula.Families, family => family.Name) is not { } family)
        {
            return null;
        }

        if (ArgumentReader.OfNumbers.Read(map, $"the copula {family.Name}", family.Parameters, ["family"]) is not { } arguments)
        {
            return null;
        }

        Copula? copula = Declarations.Construct(map, family.Name, () => family.Create(arguments));
        return copula is null ? null : new NamedCopula(copula, family.Name, arguments);
    }

    private sealed record NamedCopula(Copula Copula, string Name, Arguments Keys);
}
