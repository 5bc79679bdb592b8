using Tailsim.Data.Estimating;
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

    public ReturnPeriods Periods { get; init; } = new([], null);

    /// <summary>A column of the data names the blocks.</summary>
    public bool HasBlockColumn { get; init; }

    /// <summary>Whether the blocks say that a fit to their maxima is wanted, where no estimator is named.</summary>
    public bool AsksForMaxima =>
        HasBlockColumn || GridItems["m"] is ["1"] || (GridItems["m"] is not [] && Periods is { Given: not [], RowsPerYear: null });

    public RuleDefinition? Rule => RuleCatalogue.All.FirstOrDefault(rule => GridItems["k"].SequenceEqual([rule.Name]));

    public bool Has(string key) => Keys.Any(given => given.Key == key) || (key == "p" && Periods.Given is not []);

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
    public DataMethod[] Resolve(IReadOnlyList<EstimatorDefinition> estimators, int? n, Action<string> warn)
    {
        MethodContext context = MethodContext.OfData(Syntax, n);
        var resolver = new MethodResolver(context, Grids());
        if (estimators.Count > 0)
        {
            new UnusedArguments(this, estimators, warn).Check();
        }

        IEnumerable<DataMethod> MethodsOf(EstimatorDefinition estimator)
        {
            foreach ((DataRequest request, double? period) in ForEachPeriod(estimator, context))
            {
                IEnumerable<Mapping> entries = request.ForOneOf(estimators, estimator).Combinations(estimator.Name, KeysOf(estimator));
                IEnumerable<Method> methods = entries.Select(entry => resolver.Resolve(RequestOf(estimator, entry))).OfType<Method>();
                foreach (Method method in methods.DistinctBy(method => method.Identity))
                {
                    yield return new DataMethod(method, period);
                }
            }
        }

        return [.. estimators.SelectMany(MethodsOf)];
    }

    /// <summary>interval=formula goes to those of the estimators that have a formula, if any has. The others keep their default.</summary>
    private DataRequest ForOneOf(IReadOnlyList<EstimatorDefinition> estimators, EstimatorDefinition estimator)
    {
        bool isForOthers = !estimator.MayHaveFormula && estimators.Any(other => other.MayHaveFormula);
        static bool Stays(GivenKey key) => key is not { Key: "interval", Owner: null, Values: ["formula"] };
        return isForOthers ? this with { Keys = [.. Keys.Where(Stays)] } : this;
    }

    /// <summary>This request as it is, and for an estimator of levels a copy with the p of each return period.</summary>
    private IEnumerable<(DataRequest Request, double? Period)> ForEachPeriod(EstimatorDefinition estimator, MethodContext context)
    {
        if (!ReturnPeriods.Suit(estimator) || Periods.Given is [])
        {
            return [(this, null)];
        }

        GivenKey KeyOf(double p) => new(ReturnPeriods.Flag, estimator.Name, "p", [Numbers.Exact(p)]);
        DataRequest With(double p) => this with { Keys = [KeyOf(p), .. Keys.Where(key => key.Key != "p")] };

        bool hasBlocks = HasBlockColumn || (Grids()["m"] is { } m && new GridReader(context).Read("m", m) is not { Rule: not null });
        bool hasP = Keys.Any(key => key.Key == "p" && (key.Owner ?? estimator.Name) == estimator.Name);
        var levels = Periods.For(estimator, context, hasBlocks).Select(one => (With(one.P), (double?)one.Period));
        return hasP ? levels.Prepend((this, null)) : levels;
    }

    /// <summary>The default rule is cautious. Where auto chooses k, it chooses m too.</summary>
    private MethodRequest RequestOf(EstimatorDefinition estimator, Mapping entry) =>
        new(estimator, HasBlockColumn && DataEvaluator.TakesMaxima(estimator) ? entry.With("m", "1") : entry, Resamples, Level)
        {
            CommonKeys = ["interval", "m"],
            DefaultRule = Rule is { IsAuto: true } ? RuleChoice.Auto : RuleChoice.Cautious,
            WantsBestInterval = true,
        };

    public static Parameter[] KeysOf(EstimatorDefinition estimator) =>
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
