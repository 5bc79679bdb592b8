using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>
/// A measure that a scenario defines: a formula over means, medians, deviations and quantiles of what each replicate gave.
/// </summary>
internal sealed class OwnMeasure(string name, Formula formula)
{
    public static Function Mean { get; } = new("mean", 1);

    public static Function Median { get; } = new("median", 1);

    public static Function Deviation { get; } = new("sd", 1);

    public static Function Quantile { get; } = new("quantile", 2);

    public static IReadOnlyList<Function> AggregateFunctions { get; } = [Mean, Median, Deviation, Quantile];

    /// <summary>The names that have a value in each replicate.</summary>
    public static IReadOnlyDictionary<string, Channels> Variables { get; } =
        new Dictionary<string, Channels>
        {
            ["estimate"] = Channels.Estimate,
            ["se"] = Channels.StandardError,
            ["lower"] = Channels.Lower,
            ["upper"] = Channels.Upper,
            ["chosen_k"] = Channels.ChosenK,
            ["chosen_threshold"] = Channels.ChosenThreshold,
        };

    public string Name => name;

    public string ErrorName => name + "_mcse";

    public Formula Formula => formula;

    public IReadOnlyList<Call> Aggregates { get; } = formula.Root.OwnCalls();

    public Channels Channels { get; } = formula.Names.Select(Variables.GetValueOrDefault).Union() | Channels.Estimate;

    /// <summary>A mean of squares or absolute values, or its root. Like the MSE, it has a low error when it comes out low.</summary>
    public bool IsMeanLoss => IsMeanOfLosses(formula.Root is Call { Function.Name: "sqrt" } root ? root.First : formula.Root);

    private static bool IsMeanOfLosses(Term term) =>
        term
            is Call
        {
            Function.Name: "mean",
            First: Call { Function.Name: "abs" } or Call { Function.Name: "^", Second: Constant { Value: 2 } },
        };
}
