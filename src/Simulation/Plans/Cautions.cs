using Tailsim.Distributions;

namespace Tailsim.Simulation.Plans;

/// <summary>What is allowed, but probably not what was meant.</summary>
internal static class Cautions
{
    public static IEnumerable<string> For(Setting setting) =>
        [
            .. new[] { setting.Sampling.Population, setting.Sampling.Censoring }
                .OfType<Population>()
                .Distinct()
                .Where(population => TiesAtTheTop(population.Distribution, setting.N))
                .Select(population =>
                    $"{setting.Info}: the largest values of {population} round to the same number, and such ties distort the estimates at small k; lower n, or move an endpoint to 0"
                ),
            .. setting
                .Estimators.Select(line => line.Definition.Caution(line.Info.Label, line.Arguments))
                .OfType<string>()
                .Select(caution => $"{setting.Info}: {caution}"),
        ];

    private static bool TiesAtTheTop(Distribution distribution, int n) =>
        distribution.Quantile(0.1 / n) is var top && double.IsFinite(top) && top == distribution.Quantile(0.11 / n);
}
