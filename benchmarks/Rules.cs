using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Rules;
using static Tailsim.Benchmarks.Contender;
using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>Each rule for k on one thread, and the double bootstrap beside NumPy.</summary>
internal static class Rules
{
    private const int Rounds = 3;
    private const int NumPyReplicates = 1500;
    private const double SecondsEach = 0.3;

    private static readonly int[] Sizes = [1000, 100_000];

    public static void Measure(Options options)
    {
        Console.WriteLine($"| rule | {string.Join(" | ", Sizes.Select(n => $"ms at n = {Numbers.Count(n)}"))} |\n| :-- | --: | --: |");
        foreach (RuleDefinition rule in RuleCatalogue.All.Where(rule => rule.Create is not null))
        {
            Print(rule.Name, rule.Create!(Arguments.Defaults(rule.Parameters)));
        }

        Print("quantile-distance, mean", new QuantileDistance(share: 0.15, takesMean: true));
        int replicates = options.Scaled(NumPyReplicates);
        Contender study = Build.Managed.Study(Workload("double-bootstrap"), 8 * replicates);
        double[][] times = options.Race(Rounds, study, NumPy("double_bootstrap.py", replicates));
        Console.WriteLine(
            $"\nA study of the double bootstrap, per replicate: tailsim {Milliseconds(Median(times[0]))} ms, "
                + $"NumPy {Milliseconds(Median(times[1]))} ms; NumPy ÷ tailsim {Ratio(times[1], times[0])}"
        );
    }

    private static string Milliseconds(double seconds) => Numbers.Short(1e3 * seconds, 3);

    private static void Print(string name, Rule rule) =>
        Console.WriteLine($"| {name} | {string.Join(" | ", Sizes.Select(n => Milliseconds(Seconds(rule, n))))} |");

    /// <summary>Processor time per choice. The sample is loaded afresh each time, so nothing is shared.</summary>
    private static double Seconds(Rule rule, int n)
    {
        RandomStream stream = RandomStream.For(RandomStream.Key("rules"), n, Purpose.Values);
        double[][] samples = [.. Enumerable.Range(0, 10).Select(_ => Burr(n, ref stream))];
        var sample = new RankedSample();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        int choices = 0;
        double seconds = 0;
        while (seconds < SecondsEach)
        {
            foreach (double[] values in samples)
            {
                sample.Load(values, n, n);
                rule.Choose(sample, n, stream);
            }

            choices += samples.Length;
            seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        }

        return seconds / choices;
    }

    /// <summary>With γ = ½ and ρ = −1, largest first.</summary>
    private static double[] Burr(int n, ref RandomStream stream)
    {
        double[] uniforms = new double[n];
        stream.Fill(uniforms);
        return [.. uniforms.Order().Select(u => Math.Sqrt(1 / u - 1))];
    }
}
