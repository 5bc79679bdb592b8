using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Verdicts;
using Tailsim.Formulas;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads one entry of <c>claims</c>, and pairs each row that it is about with the rows to compare it with.</summary>
internal sealed class ClaimReader(Mapping claim, KnownNames known)
{
    private static readonly string[] Relations =
    [
        "less-than",
        "greater-than",
        "equals",
        "differs-from",
        "least-at",
        "rises-with",
        "falls-with",
    ];

    private readonly string[] names = [.. StandardMeasures.WithError, Claim.Roughness, .. known.Constants];

    public Claim? Read()
    {
        int reportsBefore = claim.Place.Problems.Reports;
        string? text = claim["claim"]?.AsText("claim");
        string? source = claim["source"]?.AsText("source");
        string? holds = ClaimGrammar.Claim.Choice(claim, "holds");
        Formula? measure = claim["measure"] is { } node ? FormulaReader.Read(node, "measure", names) : null;
        IReadOnlyList<SummaryRow> scope = new Selector(claim["where"], known).Select(known.Summary.Rows);
        IReadOnlyList<SummaryRow> subjects = new Selector(claim["of"], known).Select(scope);
        Tolerance? within = ReadTolerance("within");
        Tolerance? resolution = ReadTolerance("resolution");
        int? publishedReplicates = (int?)claim["published-replicates"]?.AsWhole("published-replicates", 2, Limits.Replicates);
        if (Relations.Where(key => claim[key] is not null).ToArray() is not [var relation])
        {
            return claim.Fail<Claim>($"a claim needs exactly one of {string.Join(", ", Relations)}");
        }

        CheckTolerances(relation);
        Node side = claim[relation]!;
        Formula? other =
            relation is "rises-with" or "falls-with" or "least-at" ? measure
            : side is Mapping selection
                ? selection["measure"] is { } own ? FormulaReader.Read(own, "measure", names)
                    : measure
            : known.Summary.Rows.Any(cell => cell.Estimator.Label == side.ToString()) && !names.Contains(side.ToString())
                ? side.Fail<Formula>($"to compare with another estimator, write {relation}: {{estimator: {side}}}")
            : FormulaReader.Read(side, relation, names);
        List<(SummaryRow Subject, SummaryRow Counterpart)> pairs = Pair(relation, side, scope, subjects);
        if (claim.Place.Problems.Reports > reportsBefore || text is null || measure is null || other is null)
        {
            return null;
        }

        if (relation == "equals" && within is null && resolution is null && other.Names.Count == 0 && other.Evaluate(_ => 0) == 0)
        {
            return side.Fail<Claim>(
                "equality with 0 needs a scale; add within (the largest difference that counts as equal) or resolution"
            );
        }

        return new Claim(
            text,
            source ?? "",
            measure,
            relation switch
            {
                "equals" => Relation.Equal,
                "differs-from" => Relation.Different,
                "greater-than" or "falls-with" => Relation.Greater,
                _ => Relation.Less,
            },
            other,
            holds switch
            {
                "mostly" => Quantifier.Most,
                "somewhere" => Quantifier.Some,
                _ => Quantifier.All,
            },
            holds == "on-average"
                ? [.. pairs.GroupBy(pair => (pair.Subject.Estimator, pair.Counterpart.Estimator)).Select(group => group.ToArray())]
                : [.. pairs.Select(pair => new[] { pair })]
        )
        {
            Within = within,
            Resolution = resolution ?? new Tolerance(null, 0.25),
            PublishedReplicates = publishedReplicates,
        };
    }

    private Tolerance? ReadTolerance(string key) =>
        claim[key] switch
        {
            null => null,
            Scalar { Text: [.. var number, '%'] } percent => Numbers.TryParse(number, out double share) && share > 0
                ? new Tolerance(null, share / 100)
                : percent.Fail<Tolerance>($"{key} must be a positive percentage such as 10%"),
            var negative when Numbers.TryParse(negative.ToString()!, out double size) && size < 0 => negative.Fail<Tolerance>(
                $"{key} cannot be negative; remove the sign"
            ),
            var node => FormulaReader.Read(node, key, known.Constants) is { } formula ? new Tolerance(formula, 0) : null,
        };

    private void CheckTolerances(string relation)
    {
        if (claim["within"] is not null && relation is not ("equals" or "differs-from"))
        {
            claim
                .KeyOf("within")
                .Fail("within goes with equals or differs-from; remove it, or put the margin into the other side's formula");
        }

        if (claim["within"] is null && relation == "differs-from")
        {
            claim.KeyOf(relation).Fail("differs-from needs within, the largest difference that counts as none; add it");
        }

        if (claim["resolution"] is not null && (relation != "equals" || claim["within"] is not null))
        {
            claim.KeyOf("resolution").Fail("resolution goes with equals when there is no within; remove it");
        }
    }

    private List<(SummaryRow, SummaryRow)> Pair(string relation, Node side, IReadOnlyList<SummaryRow> scope, IReadOnlyList<SummaryRow> subjects)
    {
        if (relation is "rises-with" or "falls-with")
        {
            return side.AsOneOf("key", known.Keys) is { } key ? AlongKey(side, key, subjects) : [];
        }

        if (relation != "least-at" && side is not Mapping)
        {
            return [.. subjects.Select(cell => (cell, cell))];
        }

        var selector = new Selector(side, known, relation == "least-at" ? null : ["measure"]);
        IReadOnlyList<SummaryRow> chosen = selector.Select(relation == "least-at" ? subjects : scope);
        SummaryRow[] rest = [.. subjects.Where(cell => !selector.Matches(cell))];
        return !selector.Keys.Any() ? [.. subjects.Select(cell => (cell, cell))]
            : chosen.Count == 0 || subjects.Count == 0 ? []
            : relation == "least-at" ? Match(side, chosen, rest, [.. selector.Keys])
            : Match(side, rest, chosen, [.. selector.Keys]);
    }

    /// <summary>Each value of the key against the next: numbers ascending, names in the scenario's order.</summary>
    private List<(SummaryRow, SummaryRow)> AlongKey(Node side, string key, IReadOnlyList<SummaryRow> cells)
    {
        SummaryRow[][] steps =
        [
            .. cells
                .GroupBy(cell => cell.Coordinate(key))
                .Select(step => step.ToArray())
                .OrderBy(step => key is "case" or "estimator" ? 0 : known.Summary.Value(step[0], key)),
        ];
        if (steps.Length == 1)
        {
            side.Fail($"the selected rows have one value of {key}; widen the selection");
        }

        return [.. steps.Zip(steps.Skip(1)).SelectMany(pair => Match(side, pair.First, pair.Second, [key]))];
    }

    /// <summary>Pairs rows that agree in every key but the free ones. Lines with one selected row each pair up whatever its index.</summary>
    private List<(SummaryRow, SummaryRow)> Match(Node side, IReadOnlyList<SummaryRow> subjects, IReadOnlyList<SummaryRow> others, string[] free)
    {
        string[] fixedKeys = [.. known.SettingKeys.Append("estimator").Except(free)];
        ILookup<string, SummaryRow[]> otherLines = others
            .GroupBy(cell => cell.Estimator)
            .ToLookup(line => line.First().Coordinates(fixedKeys), line => line.ToArray());
        List<(SummaryRow, SummaryRow)> pairs = [];
        foreach (SummaryRow[] line in subjects.GroupBy(cell => cell.Estimator).Select(group => group.ToArray()))
        {
            foreach (SummaryRow subject in line)
            {
                int before = pairs.Count;
                pairs.AddRange(
                    otherLines[subject.Coordinates(fixedKeys)]
                        .SelectMany(otherLine =>
                            otherLine.Where(other =>
                                free.Any(key => key is "k" or "m")
                                || (line.Length == 1 && otherLine.Length == 1)
                                || subject.IsAuto
                                || other.IsAuto
                                || (
                                    subject.Point.M is not null && other.Point.M is not null
                                        ? subject.Point.M == other.Point.M
                                        : subject.Point.K == other.Point.K
                                )
                            )
                        )
                        .Select(other => (subject, other))
                );
                if (pairs.Count == before || pairs.Count > Limits.Comparisons)
                {
                    side.Fail(
                        pairs.Count == before
                            ? $"the row {subject.Describe(known.Keys)} has no counterpart here; narrow the claim with where or of, or name here the keys in which the two sides differ"
                            : $"a claim may make at most {Numbers.Count(Limits.Comparisons)} comparisons; narrow it with where"
                    );
                    return [];
                }
            }
        }

        return subjects.Count > 0
            ? pairs
            : side.Fail<List<(SummaryRow, SummaryRow)>>("both sides select the same rows; say with of which ones the claim is about") ?? [];
    }
}
