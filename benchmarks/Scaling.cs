using static Tailsim.Benchmarks.Contender;

namespace Tailsim.Benchmarks;

/// <summary>How time and memory grow with threads, replicates and n.</summary>
internal static class Scaling
{
    public static void Measure()
    {
        Console.WriteLine("| run | result |\n| :-- | :-- |");
        Print("`run papers`, with figures, two threads", Contender.Tailsim("run", "papers", "--threads", "2"));
        foreach (int replicates in (int[])[250_000, 1_000_000])
        {
            Print(
                $"censored, {Numbers.Count(replicates)} replicates, two threads",
                Contender.Tailsim(Workload("censored"), replicates, threads: 2)
            );
        }

        foreach ((string workload, int replicates) in new[] { ("censored", 600_000), ("ustat", 25_000), ("gpml", 30_000) })
        {
            double[][] times = Race(
                5,
                Contender.Tailsim(Workload(workload), replicates),
                Contender.Tailsim(Workload(workload), replicates, threads: 2)
            );
            Console.WriteLine($"| {workload}, {Numbers.Count(replicates)} replicates: one thread ÷ two | {Ratio(times[0], times[1])} |");
        }

        // Each does the same amount of n, so that time in n log n would show as 4 : 5 : 6.
        foreach ((int n, int replicates) in new[] { (10_000, 5000), (100_000, 500), (1_000_000, 50), (1_000_000, 1) })
        {
            string yaml = $"{{n: {n}, population: {{family: gp, shape: 0.5}}, m: 3, estimators: u-pickands}}";
            Print(
                $"u-pickands at m = 3, n = {Numbers.Count(n)}, {Numbers.Count(replicates, "replicate")}",
                Contender.Tailsim(yaml, replicates)
            );
        }

        string data = Path.GetTempFileName();
        var random = new Random(1);
        File.WriteAllLines(
            data,
            [
                "value,status",
                .. Enumerable
                    .Range(0, 1_000_000)
                    .Select(_ => $"{Numbers.Exact(1 / Math.Sqrt(1 - random.NextDouble()))},{(random.Next(3) > 0 ? 1 : 0)}"),
            ]
        );
        foreach (string estimator in (string[])["hill-efg", "gp-ml", "u-pickands", "moment-km"])
        {
            Print(
                $"`estimate` on a million rows, {estimator}",
                Contender.Tailsim("estimate", data, "--column", "value", "--status", "status", "--estimator", estimator)
            );
        }

        File.Delete(data);
    }

    private static void Print(string title, Contender contender)
    {
        (double seconds, long bytes) = contender.Run();
        Console.WriteLine($"| {title} | {Numbers.Fixed(seconds, 1)} s, {Numbers.Bytes(bytes)} |");
    }
}
