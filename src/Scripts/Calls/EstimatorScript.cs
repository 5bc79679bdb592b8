using Tailsim.Estimators;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Calls;

/// <summary>Declares a script's function as an estimator, without running it. <see cref="ScriptEstimator"/> calls it.</summary>
internal sealed record EstimatorScript(ScriptFunction Function, Target Target)
{
    /// <summary>The arguments through which a function takes its index.</summary>
    public static IReadOnlyList<string> IndexNames { get; } = ["k", "m", "threshold", "grid"];

    /// <summary>Null for a function that is called once for each sample.</summary>
    public IndexKind? Index { get; init; }

    /// <summary>The function's text declares the argument grid, so it takes all the indices in one call.</summary>
    public bool DeclaresGrid { get; private init; }

    /// <summary>Why it takes no grid of thresholds; null if it does.</summary>
    private string? ThresholdRefusal { get; init; }

    /// <summary>Decides the index from the function's text, and from the grids that it could be given.</summary>
    /// <param name="function">The function.</param>
    /// <param name="target">What it estimates.</param>
    /// <param name="hasK">There is a grid of k or of thresholds, or a rule.</param>
    /// <param name="hasM">There is a grid of block sizes.</param>
    /// <param name="known">Its arguments, where the script may be run to find them.</param>
    public static EstimatorScript For(ScriptFunction function, Target target, bool hasK, bool hasM, Signature? known = null)
    {
        Signature signature = known ?? Signature.Scan(function.File, function.Name) ?? new Signature(["grid"], []);
        string[] declared = [.. signature.Names.Intersect(IndexNames).Except(function.Keys.ByName.Keys)];
        string[] required = [.. declared.Intersect(signature.Required)];
        bool takesK = declared.Except(["m"]).Any();
        bool takesM = declared.Contains("m") || declared.Contains("grid");
        bool needsM = required.Contains("m") || (takesM && hasM && !(takesK && hasK));
        bool needsK = required.Length > 0 || (takesK && (hasK || hasM));
        IndexKind? other = needsK ? IndexKind.K : null;
        bool takesThreshold = declared.Contains("threshold") || declared.Contains("grid");
        return new EstimatorScript(function, target)
        {
            DeclaresGrid = declared.Contains("grid"),
            Index = needsM ? IndexKind.M : other,
            ThresholdRefusal = needsM || takesThreshold ? null : "has no argument threshold or grid",
        };
    }

    /// <summary>The numbers that it may declare: n, level, and its target's key.</summary>
    public Dictionary<string, double> NumbersFor(int n, double level, Arguments keys)
    {
        Dictionary<string, double> numbers = new() { ["n"] = n, ["level"] = level };
        if (Targets.Of(Target).Key is { } key)
        {
            numbers[key.Name] = keys[key.Name];
        }

        return numbers;
    }

    /// <summary>Declares it for planning, which runs nothing.</summary>
    public EstimatorDefinition Define() => Define(_ => new Unattached());

    /// <summary>Declares it with an estimator that calls the script.</summary>
    public EstimatorDefinition Define(Func<Arguments, Estimator> create, params IReadOnlyList<Parameter> parameters) =>
        new(Function.Name, Target, create)
        {
            Index = Index ?? IndexKind.K,
            Parameters = parameters,
            HasNoIndex = Index is null,
            Summary = Function.ToString(),
            Fingerprint = $"{Function.CodeIdentity}:{Function.Keys.Identity}:{Index}",
            ThresholdRefusal = ThresholdRefusal,
            NeedsDrawnOrder = true,
            UsesStatus = Declares("status"),
            UsesWeights = Declares("weight"),
        };

    private bool Declares(string argument) => Signature.Scan(Function.File, Function.Name)?.Names.Contains(argument) ?? true;

    private sealed class Unattached : Estimator
    {
        public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path) =>
            throw new InvalidOperationException("A script runs only once it is attached to a host.");
    }
}
