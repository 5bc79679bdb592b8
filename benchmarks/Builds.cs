using static Tailsim.Benchmarks.Contender;
using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>The builds side by side. Each ratio is the first one's time over another's.</summary>
internal static class Builds
{
    public static void CompareWorkloads(Options options)
    {
        void PrintStudy(string title, string yaml, int usualReplicates)
        {
            int replicates = options.Scaled(usualReplicates);
            Contender Whole(Build build) => build.Study(yaml, replicates) with { Replicates = 1 };
            Print(options, rounds: 3, $"{title}, {Numbers.Count(replicates, "replicate")}", Whole);
        }

        PrintHeading(options);

        // Its first round also brings each program's files into memory.
        Print(options, rounds: 5, "`check starter`", build => build.Command("check", "starter"));
        Print(options, rounds: 3, "`run starter`, with figures, two threads", build => build.Command("run", "starter", "--threads", "2"));
        PrintStudy("censored", Workload("censored"), 50_000);
        PrintStudy("ustat", Workload("ustat"), 1000);
        PrintStudy("gpml", Workload("gpml"), 1000);
        PrintStudy("rejective", Workload("rejective"), 1000);
        PrintStudy("rejective, redrawn", Workload("rejective", "redraw-population: false", "redraw-population: true"), 500);
    }

    /// <summary>An older build cannot read newer scenarios, so all are given one folder of them.</summary>
    public static void CompareSuite(Options options, DirectoryInfo folder)
    {
        string[] fewer = options.Scale < 1 ? ["--replicates", $"{options.Scaled(1000)}"] : [];
        string title = $"{Numbers.Count(folder.GetFiles("*.yaml").Length, "scenario")}, with figures, two threads";
        PrintHeading(options);
        Print(options, rounds: 1, title, build => build.Command(["run", folder.FullName, "--threads", "2", .. fewer]));
    }

    private static void PrintHeading(Options options)
    {
        string[] names = [.. options.AllBuilds.Select(build => build.Name)];
        Heading(["run", .. names, .. names.Skip(1).Select(name => $"{names[0]} ÷ {name}")]);
    }

    private static void Print(Options options, int rounds, string title, Func<Build, Contender> run)
    {
        double[][] times = options.Race(rounds, [.. options.AllBuilds.Select(run)]);
        Row([title, .. times.Select(Time), .. times.Skip(1).Select(seconds => Ratio(times[0], seconds))]);
    }
}
