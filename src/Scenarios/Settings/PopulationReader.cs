using Tailsim.Distributions;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads distributions: members of families, formulas and mixtures.</summary>
internal sealed class PopulationReader(Catalogue catalogue)
{
    private static readonly Parameter Share = new("share", "") { Above = 0, AtMost = 1 };

    // Settings with one distribution share its table of quantiles, and a formula is scanned once.
    private readonly Dictionary<string, Population> known = [];

    /// <summary>Reads a population, which messages call "what". Returns null after reporting a mistake.</summary>
    public Population? Read(Node node, string what, bool mayBeScript = false)
    {
        if (ScriptReader.NamesScript(node, "family"))
        {
            return node.Fail<Population>($"{what} must be a family, since only population can be a script; name one");
        }

        string text = node.ToJson()?.ToJsonString() ?? "";
        if (known.TryGetValue(text, out Population? population))
        {
            return population;
        }

        int reportsBefore = node.Place.Problems.Reports;
        population = Declarations.Named(node, "family", what, mayBeScript) is { } map ? ReadNamed(map) : null;
        if (population is not null && node.Place.Problems.Reports == reportsBefore)
        {
            known[text] = population;
        }

        return population;
    }

    /// <summary>Reads a population whose values are drawn one by one, so that a mixture cannot have fixed counts.</summary>
    public Population? ReadWithoutFixedCounts(Node node, string what)
    {
        Population? population = Read(node, what);
        if (population is { FixedParts.Count: > 0 })
        {
            return ((Mapping)node)["counts"]!.Fail<Population>($"{what} is drawn value by value, and has no counts to fix; remove counts");
        }

        return population;
    }

    private Population? ReadNamed(Mapping map)
    {
        IEnumerable<string> names = catalogue.Families.Select(family => family.Name).Union(["formula", "mixture"]);
        string? name = map["family"]!.AsOneOf("family", names);

        // A family that a program added comes first, even if it is named formula or mixture.
        if (FamilyNamed(name) is { } family)
        {
            return ReadMember(map, family);
        }

        return name switch
        {
            "formula" => FormulaPopulationReader.Read(map),
            "mixture" => ReadMixture(map),
            _ => null,
        };
    }

    private Family? FamilyNamed(string? name) => catalogue.Families.FirstOrDefault(family => family.Name == name);

    private static Population? ReadMember(Mapping map, Family family)
    {
        if (ArgumentReader.OfNumbers.Read(map, $"the family {family.Name}", family.Parameters, ["family"]) is not { } arguments)
        {
            return null;
        }

        Distribution? distribution = Declarations.Construct(map, family.Name, () => family.Create(arguments));
        return distribution is null ? null : Population.Of(family, arguments, distribution);
    }

    private Population? ReadMixture(Mapping map)
    {
        int reportsBefore = map.Place.Problems.Reports;
        map.AsSection(SampleGrammar.Mixture);
        bool hasFixedCounts = SampleGrammar.Mixture.Choice(map, "counts") == "fixed";
        PopulationShare[] parts = [.. map["parts"].AsList().Select(ReadPart).OfType<PopulationShare>()];
        if (map.Place.Problems.Reports > reportsBefore)
        {
            return null;
        }

        if (parts.Length == 0)
        {
            return map["parts"]!.Fail<Population>("parts is empty; list families, each with its share");
        }

        double total = parts.Sum(part => part.Share);
        if (Math.Abs(total - 1) > 1e-12)
        {
            return map["parts"]!.Fail<Population>(
                $"the shares of the parts add up to {Numbers.Short(total, 13)}, not 1; fix them (a share may be a fraction, such as 1/3)"
            );
        }

        return Population.Mixed(parts, hasFixedCounts);
    }

    private PopulationShare? ReadPart(Node node)
    {
        const string What = "a part of a mixture";
        if (node is not Mapping map || map["share"] is null)
        {
            return node.Fail<PopulationShare>($"{What} needs the key 'share'; add it, as in {{family: normal, share: 0.2}}");
        }

        Node distribution = map.Without("share");
        if (map["family"] is null && map["population"] is { } nested)
        {
            map.ExpectKeys(What, ["share", "population"]);
            distribution = nested;
        }
        else if (FamilyNamed(map["family"]?.ToString())?.Parameters.Any(parameter => parameter.Name == "share") == true)
        {
            return map.Fail<PopulationShare>("this family has its own key 'share'; write the part as {share: …, population: {family: …}}");
        }

        double? share = map["share"]!.AsNumber(Share);
        Population? population = ReadWithoutFixedCounts(distribution, What);
        return share is null || population is null ? null : new PopulationShare(share.Value, population);
    }
}
