using static Tailsim.Benchmarks.Contender;

namespace Tailsim.Benchmarks;

/// <summary>tailsim on one thread beside what a statistician would use instead.</summary>
internal static class Peers
{
    private const int Rounds = 7;

    public static void Compare()
    {
        string rejective = Workload("rejective");
        string small = rejective
            .Replace("n: 50000", "n: 500", StringComparison.Ordinal)
            .Replace("{from: 100, to: 3400, step: 100}", "100", StringComparison.Ordinal);
        Console.WriteLine("| workload | tailsim | peer | its time | peer ÷ tailsim |\n| :-- | --: | :-- | --: | --: |");
        Print("censored", Contender.Tailsim(Workload("censored"), 50_000), NumPy("censored", 50_000));
        Print("ustat", Contender.Tailsim(Workload("ustat"), 1000), NumPy("ustat", 10));
        Print("gpml", Contender.Tailsim(Workload("gpml"), 1000), NumPy("gpml", 300), R("R evd, fpot", "fpot", 5));
        Print("gev", Contender.Tailsim(Workload("gev"), 200_000), RScript("R evd, fgev", "fits.R", 3000));
        Print(
            "rejective",
            Contender.Tailsim(rejective, 1000),
            Contender.Tailsim(rejective.Replace("design: rejective", "design: poisson", StringComparison.Ordinal), 1000) with
            {
                Name = "tailsim, poisson",
            }
        );
        Print(
            "rejective, N = 500",
            Contender.Tailsim(small, 1000),
            R("R sampling, UPmaxentropy", "maxentropy", 10),
            R("R sampling, set up once", "maxentropy-once", 1000)
        );
    }

    private static void Print(string workload, params Contender[] contenders)
    {
        static string Time(double[] seconds) =>
            Median(seconds) is < 1e-3 and var brief
                ? $"{Numbers.Short(brief * 1e6, 3)} µs"
                : $"{Numbers.Short(Median(seconds) * 1e3, 3)} ms";
        double[][] times = Race(Rounds, contenders);
        foreach ((Contender peer, double[] seconds) in contenders.Zip(times).Skip(1))
        {
            Console.WriteLine($"| {workload} | {Time(times[0])} | {peer.Name} | {Time(seconds)} | {Ratio(seconds, times[0])} |");
        }
    }
}
