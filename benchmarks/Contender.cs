using System.Diagnostics;

namespace Tailsim.Benchmarks;

/// <summary>What a process took, and what it printed.</summary>
internal sealed record Usage(double Seconds, double ProcessorSeconds, long PeakBytes, string Output);

/// <summary>A whole process to be timed, start-up included.</summary>
internal sealed record Contender(string Name, int Replicates, string Program, IReadOnlyList<string> Arguments)
{
    /// <summary>Written to study.yaml in the process's own empty folder.</summary>
    public string Scenario { get; init; } = "";

    public static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);

    public static string Workload(string name) => File.ReadAllText(Beside($"workloads/{name}.yaml"));

    public static string Workload(string name, string text, string replacement) =>
        Workload(name).Replace(text, replacement, StringComparison.Ordinal);

    // Debian's own Python, which is the one that sees python3-numpy.
    public static Contender NumPy(string script, int replicates, params string[] arguments) =>
        new("NumPy", replicates, "/usr/bin/python3", [Beside(script), .. arguments, $"{replicates}"]);

    public static Contender R(string name, string script, int replicates, params string[] arguments) =>
        new(name, replicates, "Rscript", [Beside(script), .. arguments, $"{replicates}"]);

    public Usage Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("tailsim-benchmark-");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "study.yaml"), Scenario);
            return RunIn(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private Usage RunIn(string folder)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["--format=%U %S %M", Program, .. Arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["OPENBLAS_NUM_THREADS"] = "1", ["OMP_NUM_THREADS"] = "1" },
        };
        using Process process = Process.Start(start)!;
        var clock = Stopwatch.StartNew();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        double seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode != 0 || error.TrimEnd().Split('\n')[^1].Split(' ') is not [var user, var system, var kilobytes])
        {
            throw new InvalidOperationException($"{Name} failed; docs/performance.md lists the packages that are needed.\n{error}");
        }

        double processorSeconds = Numbers.FromExact(user) + Numbers.FromExact(system);
        return new Usage(seconds, processorSeconds, 1024 * (long)Numbers.FromExact(kilobytes), output.Result);
    }
}
