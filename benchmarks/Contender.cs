using System.Diagnostics;

namespace Tailsim.Benchmarks;

/// <summary>A whole process to be timed, start-up included.</summary>
internal sealed record Contender(string Name, int Replicates, string Program, IReadOnlyList<string> Arguments)
{
    /// <summary>Written to study.yaml in the process's own empty folder.</summary>
    private string Scenario { get; init; } = "";

    public static string Workload(string name) => File.ReadAllText(Beside($"workloads/{name}.yaml"));

    public static Contender Tailsim(params string[] arguments) => new("tailsim", 1, Beside("tailsim"), arguments);

    public static Contender Tailsim(string yaml, int replicates, int threads = 1) =>
        Tailsim("run", "study.yaml", "--replicates", $"{replicates}", "--threads", $"{threads}", "--no-plots") with
        {
            Replicates = replicates,
            Scenario = yaml,
        };

    // Debian's own Python, which is the one that sees python3-numpy.
    public static Contender NumPy(string workload, int replicates) =>
        new("NumPy", replicates, "/usr/bin/python3", [Beside("baseline.py"), workload, $"{replicates}"]);

    public static Contender R(string name, string workload, int replicates) =>
        new(name, replicates, "Rscript", [Beside("peers.R"), workload, $"{replicates}"]);

    public static Contender RScript(string name, string file, int replicates) =>
        new(name, replicates, "Rscript", [Beside(file), $"{replicates}"]);

    /// <summary>Each one's seconds per replicate in each round. They take turns, so a change in the machine's speed touches all alike.</summary>
    public static double[][] Race(int rounds, params Contender[] contenders)
    {
        double[][] byRound =
        [
            .. Enumerable
                .Range(0, rounds)
                .Select(_ => contenders.Select(contender => contender.Run().Seconds / contender.Replicates).ToArray()),
        ];
        return [.. contenders.Select((_, i) => byRound.Select(round => round[i]).ToArray())];
    }

    public static double Median(IEnumerable<double> values) => Numerics.Selection.Quantile([.. values.Order()], 0.5);

    /// <summary>"4.1 (3.9 to 4.4)": the median and the range of the ratios within rounds.</summary>
    public static string Ratio(double[] numerators, double[] denominators)
    {
        double[] ratios = [.. numerators.Zip(denominators, (a, b) => a / b)];
        return $"{Numbers.Short(Median(ratios), 3)} ({Numbers.Short(ratios.Min(), 3)} to {Numbers.Short(ratios.Max(), 3)})";
    }

    public (double Seconds, long PeakBytes) Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("tailsim-benchmark-");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "study.yaml"), Scenario);
            var start = new ProcessStartInfo("/usr/bin/time", ["--format=%e %M", Program, .. Arguments])
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["OPENBLAS_NUM_THREADS"] = "1", ["OMP_NUM_THREADS"] = "1" },
            };
            using Process process = Process.Start(start)!;
            process.BeginOutputReadLine();
            string error = process.StandardError.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 && error.TrimEnd().Split('\n')[^1].Split(' ') is [var seconds, var kilobytes]
                ? (Numbers.FromExact(seconds), 1024 * (long)Numbers.FromExact(kilobytes))
                : throw new InvalidOperationException(
                    $"{Name} failed; docs/performance.md lists the packages that the benchmarks need.\n{error}"
                );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);
}
