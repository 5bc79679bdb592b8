using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>What drawing costs beside a built-in family, in whole runs that do little else.</summary>
internal static class Populations
{
    private const string BuiltIn = "population: {family: burr, lambda: 2, eta: 2}";

    private static readonly (string Name, string Keys)[] Others =
    [
        ("quantile formula", "population: {family: formula, quantile: p^(-1/4) * exp(-sqrt(p) * log(p) / 2)}"),
        ("survival formula", "population: {family: formula, survival: (1 + x^2)^(-2), lower: 0}"),
        ("quantile formula with a kink", "population: {family: formula, quantile: 'max(p^(-1/2), 3 - 2*p)'}"),
        ("fisher", "population: {family: fisher, df1: 3, df2: 8}"),
        ("mixture", "population: {family: mixture, parts: [{family: normal, share: 0.9}, {family: pareto, alpha: 2, share: 0.1}]}"),
    ];

    public static void Measure(Options options)
    {
        int replicates = options.Scaled(50_000);

        // pickands reads three values, but at the last k the whole sample must be drawn.
        Contender Run(string keys) => Build.Managed.Study($"{{n: 10000, {keys}, k: 9999, estimators: [pickands]}}", replicates);

        double[][] times = options.Race(3, [Run(BuiltIn), .. Others.Select(other => Run(other.Keys))]);
        Console.WriteLine("| population | ns per value | time over burr's |\n| :-- | --: | :-- |");
        foreach ((string name, double[] seconds) in Others.Select(other => other.Name).Prepend("burr").Zip(times))
        {
            Console.WriteLine($"| {name} | {Numbers.Short(Median(seconds) * 1e5, 3)} | {Ratio(seconds, times[0])} |");
        }
    }
}
