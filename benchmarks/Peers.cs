using static Tailsim.Benchmarks.Contender;
using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>tailsim on one thread beside what a statistician would use instead.</summary>
internal static class Peers
{
    private const int Rounds = 3;

    public static void Compare(Options options)
    {
        Build[] builds = options.Builds;
        Contender Vectorised(string workload, int replicates) => NumPy("baseline.py", options.Scaled(replicates), workload);
        Contender InR(string name, string workload, int replicates) => R(name, "peers.R", options.Scaled(replicates), workload);
        void Print(string title, string yaml, int replicates, params Contender[] peers)
        {
            double[][] times = options.Race(Rounds, [.. builds.Select(build => build.Study(yaml, options.Scaled(replicates))), .. peers]);
            double[][] own = times[..builds.Length];
            foreach ((Contender peer, double[] seconds) in peers.Zip(times[builds.Length..]))
            {
                Row([title, .. own.Select(Time), peer.Name, Time(seconds), .. own.Select(ours => Ratio(seconds, ours))]);
            }
        }

        string[] names = [.. builds.Select(build => build.Name)];
        Heading(["workload", .. names, "peer", "its time", .. names.Select(name => $"peer ÷ {name}")]);
        Print("censored", Workload("censored"), 50_000, Vectorised("censored", 30_000));
        Print("ustat", Workload("ustat"), 1000, Vectorised("ustat", 8));
        Print("gpml", Workload("gpml"), 1000, Vectorised("gpml", 200), InR("R evd, fpot", "fpot", 5));
        Print("gev", Workload("gev"), 50_000, R("R evd, fgev", "fits.R", options.Scaled(2000)));
        string small = Workload("rejective", "n: 50000", "n: 500")
            .Replace("{from: 100, to: 3400, step: 100}", "100", StringComparison.Ordinal);
        Contender everyTime = InR("R sampling, UPmaxentropy", "maxentropy", 6);
        Print("rejective, N = 500", small, 1000, everyTime, InR("R sampling, set up once", "maxentropy-once", 1000));
    }
}
