using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Verdicts;
using Tailsim.Formulas;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads one entry of <c>claims</c>.</summary>
internal sealed class ClaimReader(Mapping claim, KnownNames known)
{
    private static readonly OrderedDictionary<string, Relation> Relations = new()
    {
        ["less-than"] = Relation.Less,
        ["greater-than"] = Relation.Greater,
        ["equals"] = Relation.Equal,
        ["differs-from"] = Relation.Different,
        ["least-at"] = Relation.Less,
        ["rises-with"] = Relation.Less,
        ["falls-with"] = Relation.Greater,
    };

    private readonly string[] names = [.. known.Measures.All.Select(measure => measure.Name), .. known.Constants];
    private readonly SelectionReader selections = new(known);

    public ClaimRequest Read()
    {
        IEnumerable<Mapping> parts = claim["also"].AsList().Select(node => node.AsSection(ClaimGrammar.Part)).OfType<Mapping>();
        return ReadOwn() with { Also = [.. parts.Select(part => new ClaimReader(Completed(part), known).ReadOwn())] };
    }

    /// <summary>A part with the claim's other keys. Its own relation or holds also drops the keys that qualify the claim's.</summary>
    private Mapping Completed(Mapping part)
    {
        Mapping inherited = claim;
        if (Relations.Keys.Any(key => part[key] is not null))
        {
            string[] qualifiers = ["within", "resolution", "published-replicates", "published-rounding", "pairs"];
            inherited = inherited.Without([.. Relations.Keys, .. qualifiers]);
        }

        if (part["holds"] is not null)
        {
            inherited = inherited.Without("share");
        }

        return new Mapping(part.Place, inherited.With(part).Entries);
    }

    private ClaimRequest ReadOwn()
    {
        string? relation = ReadRelation();
        string? holds = ClaimGrammar.Claim.Choice(claim, "holds");
        return new ClaimRequest
        {
            Statement = ReadStatement(relation, holds),
            Where = selections.Read(claim["where"]),
            Of = selections.Read(claim["of"]),
            Against = relation is null ? null : ReadCounterparts(relation, claim[relation]!),
            OnAverage = holds == "on-average",
            Partners = relation is null ? null : ReadPartners(claim[relation]!),
        };
    }

    private (string, string)[]? ReadPartners(Node otherSide)
    {
        if (ClaimGrammar.Claim.Choice(claim, "pairs") != "in-order")
        {
            return null;
        }

        static string[] Labels(Node? side) => [.. ((side as Mapping)?["estimator"]).AsList().Select(label => label.ToString()!)];
        string[] subjects = Labels(claim["of"]);
        string[] counterparts = Labels(otherSide);
        if (subjects.Length == 0 || subjects.Length != counterparts.Length || subjects.Intersect(counterparts).Any())
        {
            Scalar key = claim.KeyOf("pairs");
            key.Fail("in-order needs as many estimators under of as on the other side, and none on both; list them so");
            return null;
        }

        return [.. subjects.Zip(counterparts)];
    }

    private double ReadShare(string? holds)
    {
        const double Half = 0.5;
        if (claim["share"] is not { } node)
        {
            return Half;
        }

        if (holds != "mostly")
        {
            claim.KeyOf("share").Fail("share goes with holds: mostly; add that, or remove it");
        }

        if (node is Scalar { Text: [.. var number, '%'] } && Numbers.TryParse(number, out double percent) && percent is > 0 and < 100)
        {
            return percent / 100;
        }

        node.Fail("share must be a percentage above 0% and below 100%, such as 90%");
        return Half;
    }

    private string? ReadRelation()
    {
        if (Relations.Keys.Where(key => claim[key] is not null).ToArray() is not [var relation])
        {
            return claim.Fail<string>($"a claim needs exactly one of {string.Join(", ", Relations.Keys)}");
        }

        bool hasWithin = claim["within"] is not null;
        if (hasWithin && relation is not ("equals" or "differs-from"))
        {
            Scalar within = claim.KeyOf("within");
            within.Fail("within goes with equals or differs-from; remove it, or put the margin into the other side's formula");
        }

        if (!hasWithin && relation == "differs-from")
        {
            claim.KeyOf(relation).Fail("differs-from needs within, the largest difference that counts as none; add it");
        }

        if (claim["resolution"] is not null && (relation != "equals" || hasWithin))
        {
            claim.KeyOf("resolution").Fail("resolution goes with equals when there is no within; remove it");
        }

        return relation;
    }

    private Claim? ReadStatement(string? relation, string? holds)
    {
        string? text = claim["claim"]?.AsText("claim");
        string source = claim.OptionalText("source") ?? "";
        Formula? measure = claim["measure"] is { } node ? FormulaReader.Read(node, "measure", names) : null;
        Formula? other = relation is null ? null : ReadOtherSide(relation, measure);
        Tolerance? within = ReadTolerance("within");
        Tolerance? resolution = ReadTolerance("resolution");
        double share = ReadShare(holds);
        IReadOnlyList<string> forEach = known.ReadKeys(claim["for-each"]) ?? [];
        int? publishedReplicates = (int?)claim["published-replicates"]?.AsWhole("published-replicates", 2, Limits.Replicates);
        double publishedRounding = ReadRounding();
        if (relation is null || text is null || measure is null || other is null)
        {
            return null;
        }

        bool hasScale = claim["within"] is not null || claim["resolution"] is not null;
        if (relation == "equals" && !hasScale && other.Names.Count == 0 && other.Evaluate(_ => 0) == 0)
        {
            claim[relation]!.Fail("equality with 0 needs a scale; add within (the largest difference that counts as equal) or resolution");
        }

        Quantifier quantifier = holds switch
        {
            "mostly" => Quantifier.Most,
            "somewhere" => Quantifier.Some,
            _ => Quantifier.All,
        };
        Measure subject = known.Measures.Combined(measure);
        return new Claim(text, source, subject, Relations[relation], known.Measures.Combined(other), quantifier, Comparisons: [])
        {
            Within = within,
            Resolution = resolution ?? Tolerance.UsualResolution,
            PublishedReplicates = publishedReplicates,
            PublishedRounding = publishedRounding,
            Share = share,
            ForEach = [.. forEach.Distinct()],
        };
    }

    /// <summary>What the measure is compared with: itself on other rows, unless the claim says otherwise.</summary>
    private Formula? ReadOtherSide(string relation, Formula? measure)
    {
        Node side = claim[relation]!;
        if (relation is "rises-with" or "falls-with" or "least-at")
        {
            return measure;
        }

        if (side is Mapping selection)
        {
            return selection["measure"] is { } own ? FormulaReader.Read(own, "measure", names) : measure;
        }

        if (known.Estimators.Contains(side.ToString()) && !names.Contains(side.ToString()))
        {
            return side.Fail<Formula>($"to compare with another estimator, write {relation}: {{estimator: {side}}}");
        }

        return FormulaReader.Read(side, relation, names);
    }

    private Counterparts? ReadCounterparts(string relation, Node side) =>
        relation switch
        {
            "rises-with" or "falls-with" => side.AsOneOf("key", known.Keys) is { } key ? new NextRows(side.Place, key) : null,
            "least-at" => new AllButSelected(side.Place, selections.Read(side)),
            _ when side is Mapping => new OtherRows(side.Place, selections.Read(side, "measure")),
            _ => new SameRows(side.Place),
        };

    private double ReadRounding()
    {
        if (claim["published-rounding"] is not { } node || node.AsNumber("published-rounding") is not { } unit)
        {
            return 0;
        }

        if (unit <= 0 || !double.IsFinite(unit))
        {
            node.Fail("published-rounding must be above 0; for values printed with two decimals, write 0.01");
        }

        return unit;
    }

    private Tolerance? ReadTolerance(string key)
    {
        if (claim[key] is not { } node)
        {
            return null;
        }

        if (node is Scalar { Text: [.. var number, '%'] })
        {
            return Numbers.TryParse(number, out double percent) && percent > 0
                ? new Tolerance(Absolute: null, Share: percent / 100)
                : node.Fail<Tolerance>($"{key} must be a positive percentage such as 10%");
        }

        if (Numbers.TryParse(node.ToString()!, out double size) && size < 0)
        {
            return node.Fail<Tolerance>($"{key} cannot be negative; remove the sign");
        }

        return FormulaReader.Read(node, key, known.Constants) is { } formula ? new Tolerance(formula, Share: 0) : null;
    }
}
