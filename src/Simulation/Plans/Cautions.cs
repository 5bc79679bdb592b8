using Tailsim.Distributions;

namespace Tailsim.Simulation.Plans;

/// <summary>What is allowed, but probably not what was meant.</summary>
internal static class Cautions
{
    public static IEnumerable<string> For(Setting setting) =>
        [
            .. OfPopulations(setting.Sampling).Select(caution => $"{setting.Info}: {caution}"),
            .. setting
                .Estimators.Select(line => line.Definition.Caution(line.Info.Label, line.Arguments))
                .OfType<string>()
                .Select(caution => $"{setting.Info}: {caution}"),
        ];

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
