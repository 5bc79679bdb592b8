using Tailsim.Distributions;
using Tailsim.Distributions.Censoring;
using Tailsim.Distributions.Surveys;

namespace Tailsim.Simulation.Plans;

/// <summary>What is known of a setting without simulating, under the names that formulas use. NaN where one does not apply.</summary>
internal static class Facts
{
    public const string VarianceInflation = "sigma_p2";
    public const string UncensoredShare = "uncensored_share";

    public static IReadOnlyList<string> Names { get; } = [.. Of(null, null, null, null).Keys, VarianceInflation];

    public static IReadOnlyList<string> TextNames { get; } = [.. Texts(sampling: null).Keys];

    public static Dictionary<string, double> Of(int? n, Population? population, Population? censoring, SurveyPlan? survey)
    {
        Distribution? x = population?.Distribution;
        return new()
        {
            ["n"] = n ?? double.NaN,
            ["gamma"] = x?.ExtremeValueIndex ?? double.NaN,
            ["rho"] = x?.SecondOrderRho ?? double.NaN,
            ["theta"] = x?.WeibullTail?.Theta ?? double.NaN,
            ["weibull_rho"] = x?.WeibullTail?.Bias?.Rho ?? double.NaN,
            [UncensoredShare] = ShareOf(population, censoring),
            ["fraction"] = survey?.Survey.Fraction ?? 1,
            ["k_star"] = Survey.KStar(n ?? double.NaN, x?.ExtremeValueIndex ?? double.NaN),
        };
    }

    public static Dictionary<string, string> Texts(Sampling? sampling) =>
        new()
        {
            ["population"] = sampling?.Record.DescribeUncensored() ?? "",
            ["censoring"] = sampling?.Censoring?.ToString() ?? "",
            ["survey"] = sampling?.Survey?.Record.ToString() ?? "",
            ["bias_function"] = sampling?.Population.Distribution.WeibullTail?.Bias?.Formula ?? "",
        };

    private static double ShareOf(Population? population, Population? censoring)
    {
        // A script may censor for itself, and its tail may be undeclared.
        if (population?.Script is not null && (censoring is null || double.IsNaN(population.Distribution.Endpoint)))
        {
            return double.NaN;
        }

        return population is null || censoring is null ? 1 : RandomCensoring.UncensoredShare(
            population.Distribution, censoring.Distribution
        );
    }
}
