using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Gives a request its grid or rule and its interval, from what the estimator declares, or refuses it.</summary>
internal sealed class MethodChoice(AnalysisOptions options, int n)
{
    private const long MostBootstrapEstimates = 50_000_000;

    public Method For(Request request)
    {
        EstimatorDefinition definition = request.Definition;
        bool takesRule = definition is { Index: IndexKind.K, HasNoIndex: false };
        var method = new Method(definition, request.Arguments, Points(definition))
        {
            Rule = takesRule ? options.Rule : null,
            Interval = Interval(request),
        };
        if (method.Rule?.Definition is { } rule)
        {
            RefuseUnfitRule(rule, definition);
        }

        if ((long)method.Interval.Resamples * method.Points.Count > MostBootstrapEstimates)
        {
            throw new InputException(
                $"{method.Interval.Resamples} resamples at {Numbers.Count(method.Points.Count)} indices are too many to hold; "
                    + "thin the grid, as in --k 10:5000:10, or lower --bootstrap"
            );
        }

        return method;
    }

    /// <summary>The method over the path to draw, which around one estimate runs through auto's candidates. Null if it has none.</summary>
    public Method? PathOf(Method method, DataEstimate[] reported)
    {
        if (method.Definition.HasNoIndex)
        {
            return null;
        }

        if (reported.Length > 1 || n < StableIndex.LeastSample)
        {
            return method;
        }

        bool byM = method.Definition.Index == IndexKind.M;
        double index = byM ? reported[0].M : reported[0].K;
        int[] own = index >= 1 && index < n ? [(int)index] : [];
        IEnumerable<int> indices = new StableIndex(n, method.Definition.Index).Candidates.Union(own).Order();
        return method with { Points = [.. indices.Select(i => byM ? new GridPoint(null, i) : new GridPoint(i, null))], Rule = null };
    }

    private GridPoint[] Points(EstimatorDefinition definition)
    {
        if (definition.HasNoIndex)
        {
            return [default];
        }

        if (definition.Index == IndexKind.M)
        {
            return options.M is null ? [default] : [.. options.M.Select(m => new GridPoint(null, m))];
        }

        if (options.Thresholds is not null)
        {
            return definition.ThresholdRefusal is { } refusal
                ? throw new InputException($"{definition.Name} {refusal}; give --k in place of --threshold")
                : [.. options.Thresholds.Select(threshold => new GridPoint { Threshold = threshold })];
        }

        if (options.MStandsForK)
        {
            return [.. options.M!.Select(m => new GridPoint(EstimatorDefinition.KForBlockSize(n, m), m))];
        }

        return options.K is null ? [default] : [.. options.K.Select(k => new GridPoint(k, null))];
    }

    private IntervalChoice Interval(Request request)
    {
        EstimatorDefinition definition = request.Definition;
        string? word = request.Interval ?? (definition.HasProfile ? "profile" : null);
        bool resamples = word is null ? definition.Interval != IntervalKind.Formula : word is not ("formula" or "profile" or "asymptotic");
        int usual = definition.Interval != IntervalKind.ParametricBootstrap && n <= 10_000 ? 1000 : 200;

        // A script may be slow, and may give its own interval.
        bool onlyIfAsked = word is null && !definition.IsBuiltIn;
        int count = options.Resamples ?? (onlyIfAsked ? 0 : usual);
        (IntervalChoice? choice, string? refusal) = IntervalChoice.Resolve(definition, word, resamples ? count : 0, options.Level);
        return choice ?? throw new InputException($"--set interval: {refusal}. To set it for one estimator, write NAME.interval={word}");
    }

    private void RefuseUnfitRule(RuleDefinition rule, EstimatorDefinition definition)
    {
        if (rule.Refusal(definition) is { } refusal)
        {
            throw new InputException($"--k {rule.Name}: {refusal}");
        }

        if (n < rule.LeastSample)
        {
            string index = definition.Index == IndexKind.M ? "m" : "k";
            throw new InputException($"choosing {index} needs at least {rule.LeastSample} rows, and there are {n}; give it with --{index}");
        }
    }
}
