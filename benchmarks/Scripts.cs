using System.Text.Json;
using Tailsim.Scripts.Sources;
using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>
/// A Hill path at n = 2000 and k = 1 to 1000, written in R and in Python: the whole run, summary included, beside a bare loop
/// that only draws the samples and calls the same function.
/// </summary>
internal static class Scripts
{
    private const int Rounds = 3;

    private static readonly int[] Threads = [1, 2];

    public static void Measure(Options options)
    {
        int replicates = options.Scaled(100_000);
        // Debian's own Python, which is the one that sees python3-numpy.
        string python = Environment.GetEnvironmentVariable(Language.Python.Variable) ?? "/usr/bin/python3";
        Environment.SetEnvironmentVariable(Language.Python.Variable, python);
        Console.WriteLine("| language | bare loop | build | tailsim ÷ bare loop | one thread ÷ two |\n| :-- | --: | :-- | --: | --: |");
        foreach (Language language in Language.All)
        {
            string script = Path.Combine(AppContext.BaseDirectory, "scripts", $"hill{language.Extension}");
            string loop = Path.Combine(AppContext.BaseDirectory, "scripts", $"loop{language.Extension}");
            string yaml = $$"""
                n: 2000
                population: {family: pareto, alpha: 2}
                k: {from: 1, to: 1000}
                estimators: [{script: "{{JsonEncodedText.Encode(script)}}", function: hill}]
                """;
            var bare = new Contender($"the {language.Name} loop", replicates, language.Locate(), [loop, script, $"{replicates}"]);
            Contender[] studies = [.. options.Builds.SelectMany(_ => Threads, (build, threads) => build.Study(yaml, replicates, threads))];
            double[][] times = options.Race(Rounds, [bare, .. studies]);
            string perSample = $"{Numbers.Short(Median(times[0]) * 1e6, 3)} µs";
            foreach ((Build build, double[][] own) in options.Builds.Zip(times[1..].Chunk(Threads.Length)))
            {
                string ratios = $"{Ratio(own[0], times[0])} | {Ratio(own[0], own[1])}";
                Console.WriteLine($"| {language.Name} | {perSample} | {build.Name} | {ratios} |");
            }
        }
    }
}
