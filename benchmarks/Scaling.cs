using static Tailsim.Benchmarks.Contender;
using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>How time and memory grow with threads, replicates and n.</summary>
internal static class Scaling
{
    public static void OverThreads(Options options)
    {
        Heading(["workload", .. options.AllBuilds.SelectMany(build => new[] { $"{build.Name}: one thread", "one ÷ two" })]);
        foreach ((string workload, int usualReplicates) in new[] { ("censored", 300_000), ("ustat", 8000), ("gpml", 8000) })
        {
            int replicates = options.Scaled(usualReplicates);
            List<string> entries = [$"{workload}, {Numbers.Count(replicates, "replicate")}"];
            foreach (Build build in options.AllBuilds)
            {
                Contender On(int threads) => build.Study(Workload(workload), replicates, threads) with { Replicates = 1 };
                double[][] times = options.Race(2, On(1), On(2));
                entries.AddRange(Time(times[0]), Ratio(times[0], times[1]));
            }

            Row(entries);
        }
    }

    public static void OverSizes(Options options)
    {
        void Print(string title, Func<Build, Contender> run)
        {
            IEnumerable<Usage> usages = options.AllBuilds.Select(build => run(build).Run());
            Row([title, .. usages.Select(usage => $"{Time(usage.Seconds)}, {Numbers.Bytes(usage.PeakBytes)}")]);
        }

        Heading(["run", .. options.AllBuilds.Select(build => build.Name)]);
        int most = options.Scaled(1_000_000);
        Print($"censored, {Numbers.Count(most, "replicate")}, two threads", build => build.Study(Workload("censored"), most, threads: 2));

        // Each has as many values in all, so that time in n log n would show as 4 : 6.
        foreach ((int n, int replicates) in new[] { (10_000, options.Scaled(2000)), (1_000_000, options.Scaled(20)) })
        {
            string yaml = $"{{n: {n}, population: {{family: gp, shape: 0.5}}, m: 3, estimators: u-pickands}}";
            string title = $"`u-pickands` at m = 3, n = {Numbers.Count(n)}, {Numbers.Count(replicates, "replicate")}";
            Print(title, build => build.Study(yaml, replicates));
        }

        int rows = options.Scaled(1_000_000);
        string data = WriteCensoredData(rows);
        foreach (string estimator in (string[])["gp-ml", "moment-km"])
        {
            string[] arguments = ["estimate", data, "--column", "value", "--status", "status", "--estimator", estimator];
            Print($"`estimate` on {Numbers.Count(rows, "row")}, `{estimator}`", build => build.Command(arguments));
        }

        File.Delete(data);
    }

    private static string WriteCensoredData(int rows)
    {
        string path = Path.GetTempFileName();
        var random = new Random(1);
        string NextRow() => $"{Numbers.Exact(1 / Math.Sqrt(1 - random.NextDouble()))},{(random.Next(3) > 0 ? 1 : 0)}";
        File.WriteAllLines(path, ["value,status", .. Enumerable.Range(0, rows).Select(_ => NextRow())]);
        return path;
    }
}
