using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>An estimator as a user asked for it. Its entry has its own keys, and may have <c>interval</c> and a grid.</summary>
internal sealed record MethodRequest(EstimatorDefinition Definition, Mapping Entry, int? Resamples, double Level)
{
    /// <summary>The keys that the entry may have beside the estimator's own.</summary>
    public IEnumerable<string> CommonKeys { get; init; } = [];

    /// <summary>The entry without the estimator's own keys, which keep their meaning even if named like a common key.</summary>
    public Mapping Options => Entry.Without(Definition.AllParameters.Select(parameter => parameter.Name));

    /// <summary>What a missing grid means. In a scenario it is a mistake.</summary>
    public RuleChoice? DefaultRule { get; init; }

    /// <summary>A missing interval means the estimator's best, even if that needs resamples.</summary>
    public bool WantsBestInterval { get; init; }
}

/// <summary>Turns requests into methods, for scenarios, the command line and programs alike.</summary>
internal sealed class MethodResolver
{
    private readonly MethodContext context;
    private readonly Mapping sharedKeys;

    // A key whose grid is null had a mistake.
    private readonly Dictionary<string, Grid?> shared;

    /// <param name="context">What is known of the sample.</param>
    /// <param name="sharedKeys">May hold the grids k, m and threshold, for the estimators that have none of their own.</param>
    public MethodResolver(MethodContext context, Mapping sharedKeys)
    {
        this.context = context;
        this.sharedKeys = sharedKeys;
        shared = ReadGrids(sharedKeys);
        if (shared.ContainsKey("k") && shared.ContainsKey("threshold"))
        {
            sharedKeys.KeyOf("threshold").Fail($"{Name("threshold")} stands in place of {Name("k")}; give only one to an estimator");
        }
    }

    /// <summary>Which of the given grids an estimator runs over; null if none.</summary>
    public static string? GridKeyFor(EstimatorDefinition definition, IEnumerable<string> given)
    {
        string[] usable = definition.Index == IndexKind.M ? ["m"] : ["k", "threshold", "m"];
        return definition.HasNoIndex ? null : usable.FirstOrDefault(given.Contains);
    }

    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public Method? Resolve(MethodRequest request)
    {
        Arguments? arguments = new ArgumentReader(context).Read(request.Entry, request.Definition, request.CommonKeys);
        IntervalChoice? interval = ReadInterval(request);
        (GridPoint[] Points, RuleChoice? Rule)? grid = ReadGrid(request);
        if (arguments is null || interval is null || grid is not var (points, rule))
        {
            return null;
        }

        return new Method(request.Definition, arguments, points) { Rule = rule, Interval = interval };
    }

    private IntervalChoice? ReadInterval(MethodRequest request)
    {
        Node? given = request.Options["interval"];
        string? word = given?.AsOneOf("interval", IntervalChoice.Words);
        if (given is not null && word is null)
        {
            return null;
        }

        int resamples = request.Resamples ?? 0;
        if (request.WantsBestInterval)
        {
            (word, resamples) = IntervalChoice.ForData(request.Definition, word, request.Resamples, context.N ?? 0);
        }

        (IntervalChoice? choice, string? refusal) =
            IntervalChoice.Resolve(request.Definition, word, resamples, request.Level, Name("bootstrap"));
        return choice ?? (given ?? request.Options).Fail<IntervalChoice>(refusal!);
    }

    private (GridPoint[] Points, RuleChoice? Rule)? ReadGrid(MethodRequest request)
    {
        (EstimatorDefinition definition, Mapping entry) = (request.Definition, request.Options);
        Dictionary<string, Grid?> own = ReadGrids(entry);
        if (OwnGridProblem(own, definition) is { } problem)
        {
            entry.KeyOf(own.Keys.First()).Fail(problem);
            return null;
        }

        if (definition.HasNoIndex)
        {
            return ([default], null);
        }

        Dictionary<string, Grid?> grids = own.Count > 0 ? own : shared;
        string? key = GridKeyFor(definition, grids.Keys);
        Grid? grid = key is null ? DefaultGrid(request) : grids[key];
        if (Refusal(definition, key, grid) is { } refusal)
        {
            entry.Fail(refusal);
            return null;
        }

        return grid switch
        {
            null => null,
            { Rule: { } rule } => ([default], rule),
            _ => ([.. grid.Values.Select(value => PointAt(key!, value, definition))], null),
        };
    }

    private Grid? DefaultGrid(MethodRequest request)
    {
        if (request.DefaultRule is { } rule)
        {
            return new Grid([], rule);
        }

        string problem = request.Definition.Index == IndexKind.M
            ? "is indexed by the block size m; add a grid such as m: {from: 3, to: 100}"
            : "has no grid; add one such as k: {from: 10, to: 100}";
        return GridReader.Keys.Any(sharedKeys.HasMisspelt) ? null : request.Options.Fail<Grid>($"{request.Definition.Name} {problem}");
    }

    private string? Refusal(EstimatorDefinition definition, string? key, Grid? grid)
    {
        RuleChoice? rule = grid?.Rule;
        if (key == "m" && grid is not null && grid.Values.Any(m => m < definition.MinBlockSize))
        {
            string fix = definition.Index == IndexKind.K ? $"give it {Name("k")}" : "raise it";
            return $"{definition.Name} needs m of at least {definition.MinBlockSize}, and only the gev estimators take less; {fix}";
        }

        if (key == "threshold" && definition.ThresholdRefusal is { } refusal)
        {
            return $"{definition.Name} {refusal}; give it {Name("k")} in place of {Name("threshold")}";
        }

        if (context.N < rule?.Definition.MinSample)
        {
            return $"the rule {rule!.Definition.Name} needs n of at least {rule.Definition.MinSample}, not {context.N}; "
                + $"give {Name(definition.Index == IndexKind.M ? "m" : "k")} as a number";
        }

        return rule?.Definition.Refusal(definition);
    }

    private string? OwnGridProblem(Dictionary<string, Grid?> own, EstimatorDefinition definition) =>
        own.Keys.ToArray() switch
        {
            [] => null,
            [var key, ..] when definition.HasNoIndex =>
                $"{definition.Name} gives one estimate per sample, and takes no grid; remove {Name(key)}",
            [not "m" and var key, ..] when definition.Index == IndexKind.M =>
                $"{definition.Name} is indexed by the block size m; replace {Name(key)} by {Name("m")}",
            [var first, var second, ..] => $"an estimator has one grid; remove {Name(first)} or {Name(second)}",
            _ => null,
        };

    private Dictionary<string, Grid?> ReadGrids(Mapping map) =>
        GridReader.Keys.Where(key => map[key] is not null).ToDictionary(key => key, key => new GridReader(context).Read(key, map[key]!));

    private GridPoint PointAt(string key, double value, EstimatorDefinition definition) =>
        key switch
        {
            "threshold" => new GridPoint { Threshold = value },
            "k" => new GridPoint((int)value, null),
            _ when definition.Index == IndexKind.M => new GridPoint(null, (int)value),
            _ => new GridPoint(EstimatorDefinition.KForBlockSize(context.N ?? (int)value, (int)value), (int)value),
        };

    private string Name(string key) => context.Syntax.Name(key);
}
