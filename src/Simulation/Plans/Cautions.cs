using Tailsim.Distributions;

namespace Tailsim.Simulation.Plans;

/// <summary>Warnings about settings that are valid, but probably not what was meant.</summary>
internal static class Cautions
{
    public static IEnumerable<string> For(Setting setting)
    {
        IEnumerable<string> ofEstimators = setting
            .Estimators.SelectMany(estimator => new[] { estimator.Caution, OfTruth(estimator) })
            .OfType<string>();
        IEnumerable<string> ofScripts = setting.ScriptFunctions().SelectMany(function => function.Cautions).Distinct();
        return ofScripts.Concat(OfPopulations(setting.Sampling)).Concat(ofEstimators).Select(caution => $"{setting.Info}: {caution}");
    }

    private static string? OfTruth(PlannedMethod estimator) =>
        estimator.Truth.WhyNone is { } why ? $"{estimator.Info.Label} has no known truth here, so its bias and MSE are empty: {why}" : null;

    private static IEnumerable<string> OfPopulations(Sampling sampling)
    {
        IEnumerable<string> ties = new[] { sampling.Population, sampling.Censoring }
            .OfType<Population>()
            .Where(population => TiesAtTheTop(population.Distribution, sampling.N))
            .Select(population =>
                $"the largest values of {population} round to the same number, and such ties distort the estimates at small k; "
                + "lower n, or move an endpoint to 0"
            );
        return ties.Union(sampling.Populations.SelectMany(population => population.Cautions));
    }

    private static bool TiesAtTheTop(Distribution distribution, int n)
    {
        double top = distribution.Quantile(0.1 / n);
        return double.IsFinite(top) && top == distribution.Quantile(0.11 / n) && !distribution.HasAtoms;
    }
}
