using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;

namespace Tailsim.Studies.Estimating;

/// <summary>A key and its values, given by an argument such as --p, for one estimator or rule (the owner) or for all.</summary>
internal sealed record GivenKey(string Argument, string? Owner, string Key, string[] Values)
{
    /// <summary>If no estimator has the key, that is worth a warning and not an error.</summary>
    public bool MayBeUnused { get; init; }
}

/// <summary>What to estimate on a user's data. It gives each key to the estimators and the rule that have it.</summary>
/// <param name="Syntax">The front end's.</param>
/// <param name="Keys">Of the estimators and the rule, and <c>interval</c>.</param>
/// <param name="GridItems">The items of k, m and threshold; none for one that was not given.</param>
internal sealed record DataRequest(Syntax Syntax, IReadOnlyList<GivenKey> Keys, IReadOnlyDictionary<string, string[]> GridItems)
{
    private static readonly Parameter Interval = new("interval", "") { IsAlternative = true };

    public int? Resamples { get; init; }

    public double Level { get; init; } = ConfidenceLevel.Usual;

    private RuleDefinition? Rule => RuleCatalogue.All.FirstOrDefault(rule => GridItems["k"].SequenceEqual([rule.Name]));

    public bool Has(string key) => Keys.Any(given => given.Key == key);

    public EstimatorDefinition Find(Catalogue catalogue, string name)
    {
        var given = new Scalar(PlaceOf("estimator"), name);
        EstimatorDefinition found = given.AsOneOf("estimator", catalogue.Estimators, estimator => estimator.Name)!;
        if (found.NeedsPopulation)
        {
            given.Fail($"{name} needs the whole population, so it is for simulations only; use {found.SampleVersion}");
        }

        return found;
    }

    /// <summary>One method for each estimator and combination of its keys. Without n it only checks what it can.</summary>
    public Method[] Resolve(IReadOnlyList<EstimatorDefinition> estimators, int? n, Action<string> warn)
    {
        Mapping grids = Grids();
        var resolver = new MethodResolver(MethodContext.OfData(Syntax, n), grids);
        if (estimators.Count > 0)
        {
            CheckKeysAreUsed(estimators, warn);
            CheckGridsAreUsed(estimators, grids, warn);
        }

        IEnumerable<Method?> MethodsOf(EstimatorDefinition estimator) =>
            Combinations(estimator.Name, KeysOf(estimator))
                .Select(entry => resolver.Resolve(new MethodRequest(estimator, entry, Resamples, Level) { IsForData = true }));

        return [.. estimators.SelectMany(estimator => MethodsOf(estimator).OfType<Method>().DistinctBy(method => method.Identity))];
    }

    private static Parameter[] KeysOf(EstimatorDefinition estimator) =>
        [.. estimator.AllParameters.Append(Interval).DistinctBy(key => key.Name)];

    private Mapping Grids()
    {
        var grids = new Mapping(PlaceOf("k"), []);
        foreach (string key in GridReader.Keys)
        {
            if (ArgumentText.Grid(Syntax.Name(key), GridItems[key]) is { } grid)
            {
                grids = grids.With(new Scalar(grid.Place, key), key == "k" && Rule is { } rule ? WithKeys(rule, grid) : grid);
            }
        }

        return grids;
    }

    private Mapping WithKeys(RuleDefinition rule, Node name) =>
        Combinations(rule.Name, rule.Parameters) is [var keys]
            ? new Mapping(name.Place, keys.Entries).With("rule", rule.Name)
            : name.Fail<Mapping>($"a key of the rule {rule.Name} has several values; give each key one")!;

    private void CheckKeysAreUsed(IReadOnlyList<EstimatorDefinition> estimators, Action<string> warn)
    {
        var owners = estimators.Select(one => (one.Name, Keys: KeysOf(one))).ToList();
        if (Rule is { } rule)
        {
            owners.Add((rule.Name, [.. rule.Parameters]));
        }

        foreach (GivenKey given in Keys)
        {
            var meant = owners.FindAll(owner => (given.Owner ?? owner.Name) == owner.Name);
            string[] known = [.. meant.SelectMany(owner => owner.Keys).Select(key => key.Name)];
            if (meant.Count == 0)
            {
                string others = Suggestion.For(given.Owner!, owners.Select(owner => owner.Name));
                throw new InputException($"{given.Argument}: '{given.Owner}' is not an estimator or rule of this command; {others}");
            }

            if (!known.Contains(given.Key))
            {
                string lacks = given.Owner is null ? "no estimator or rule here has the" : $"{given.Owner} has no";
                string problem = $"{given.Argument}: {lacks} key '{given.Key}'; {Suggestion.For(given.Key, known)}";
                warn(given.MayBeUnused ? $"none of these estimators uses {given.Argument}" : throw new InputException(problem));
            }
        }
    }

    /// <summary>A grid that nothing uses is warned of. A threshold or a rule that nothing can use is a mistake.</summary>
    private void CheckGridsAreUsed(IReadOnlyList<EstimatorDefinition> estimators, Mapping grids, Action<string> warn)
    {
        string[] given = [.. grids.Entries.Select(entry => entry.Key.Text)];
        foreach (string key in given.Where(key => !estimators.Any(estimator => MethodResolver.GridKeyFor(estimator, given) == key)))
        {
            if (key == "threshold" && estimators[0].ThresholdRefusal is { } refusal)
            {
                grids[key]!.Fail($"{estimators[0].Name} {refusal}; remove {Syntax.Name(key)}");
            }

            if (key == "k" && Rule?.Refusal(estimators[0]) is { } unfit)
            {
                grids[key]!.Fail(unfit);
            }

            warn($"none of these estimators uses {Syntax.Name(key)}");
        }
    }

    /// <summary>Each way to give one value to every key. A key given for its owner comes before one given for all.</summary>
    private List<Mapping> Combinations(string owner, IReadOnlyList<Parameter> parameters)
    {
        List<Mapping> combinations = [new Mapping(PlaceOf("estimator"), [])];
        foreach (Parameter parameter in parameters)
        {
            if (Keys.Where(key => key.Key == parameter.Name && (key.Owner ?? owner) == owner).MaxBy(key => key.Owner) is { } given)
            {
                // 0,01 is read as 0 and 01.
                bool mayBeOneNumber = given.Values is [_, _] && given.Values.All(value => value.All(char.IsAsciiDigit));
                string hint = mayBeOneNumber ? " (commas separate values, so write numbers with a decimal point)" : "";
                Scalar Node(string text) => new(Place.OfArgument(given.Argument + hint), text);
                combinations = [.. combinations.SelectMany(_ => given.Values, (keys, value) => keys.With(Node(given.Key), Node(value)))];
            }
            else if (parameter.IsRequired)
            {
                throw new InputException($"{owner} needs {Syntax.Name(parameter.Name)} ({parameter.Description}); add it");
            }
        }

        return combinations;
    }

    private Place PlaceOf(string key) => Place.OfArgument(Syntax.Name(key));
}
