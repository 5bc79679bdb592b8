namespace Tailsim.Simulation;

/// <summary>What is allowed, but probably not what was meant.</summary>
internal static class Cautions
{
    public static IEnumerable<string> For(Setting setting) =>
        [
            .. new[] { setting.Population, setting.Censoring }
                .OfType<Population>()
                .Distinct()
                .Where(population => TiesAtTheTop(population.Distribution, setting.N))
                .Select(population =>
                    $"{setting.Info}: the largest values of {population} round to the same number, and such ties distort the estimates at small k; lower n, or move an endpoint to 0"
                ),
            .. setting
                .Lines.Select(line => OfQuantile(line.Info.Label, line.Definition, line.Arguments))
                .OfType<string>()
                .Select(caution => $"{setting.Info}: {caution}"),
        ];

    public static string? OfQuantile(string label, EstimatorDefinition definition, Arguments arguments) =>
        definition.Target == Target.Quantile && arguments["p"] is > 0.5 and var p
            ? $"{label} estimates the value that is exceeded with probability {Numbers.Short(p, 10)}, which is in the lower tail; for the upper tail, set p to {Numbers.Short(1 - p)}"
            : null;

    private static bool TiesAtTheTop(Distribution distribution, int n) =>
        distribution.Quantile(0.1 / n) is var top && double.IsFinite(top) && top == distribution.Quantile(0.11 / n);
}
