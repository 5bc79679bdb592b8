using Tailsim.Formulas;

namespace Tailsim.Analysis.Measures;

/// <summary>The measures that every scenario has (Morris, White and Crowther 2019).</summary>
internal static class StandardMeasures
{
    public static Measure Mse { get; } = new("mse", Of("mean((estimate - truth)^2)")) { Noun = "MSE", Title = "MSE" };

    /// <summary>Those in the summary. One that <see cref="StandardColumns"/> lacks gets two columns, as a user's measure does.</summary>
    public static IReadOnlyList<Measure> InSummary { get; } =
    [
        new("bias", Of("mean(estimate) - truth")) { Noun = "bias", Title = "Bias", Ideal = Ideal.Zero },
        new("median_bias", Of("median(estimate) - truth")) { Noun = "median bias", Title = "Median bias", Ideal = Ideal.Zero },
        new("variance", Of("sd(estimate)^2")) { Noun = "variance", Title = "Variance", IsLoss = true },
        Mse,
        new("rmse", Of("sqrt(mean((estimate - truth)^2))")) { Noun = "RMSE", Title = "RMSE", Error = Of("mse_mcse / (2 * rmse)") },
        new("mean", Of("mean(estimate)")) { Noun = "mean", Title = "Mean estimate", Ideal = Ideal.Truth, Error = Of("bias_mcse") },
        new("median", Of("median(estimate)"))
        {
            Noun = "median",
            Title = "Median estimate",
            Ideal = Ideal.Truth,
            Error = Of("median_bias_mcse"),
        },
        new("coverage", Of("mean(lower <= truth <= upper)")) { Noun = "coverage", Title = "Coverage", Ideal = Ideal.Level },
    ];

    /// <summary>With those that only claims can use, because they read more than one row.</summary>
    public static IReadOnlyList<Measure> All { get; } =
        [.. InSummary, new("roughness", Of($"mean((estimate - {RowData.Previous})^2)")) { Noun = "mean squared step" }];

    public static Measure? Find(string name) => All.FirstOrDefault(measure => measure.Name == name);

    private static Formula Of(string text) => Formula.Of(text, Aggregate.Functions);
}
