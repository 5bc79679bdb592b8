using System.CommandLine;

namespace Tailsim.Benchmarks;

/// <summary>The flags that every benchmark takes.</summary>
internal sealed class Options(ParseResult parsed)
{
    private static readonly Option<FileInfo> NativeFlag = Program("--native", "The native program, to time as well as the managed one");
    private static readonly Option<FileInfo> OtherFlag = Program("--other", "Another build of tailsim, to compare with");
    private static readonly Option<int> RoundsFlag = new("--rounds") { Description = "How often each contender runs", Recursive = true };
    private static readonly Option<double> ScaleFlag = new("--scale")
    {
        Description = "The share of the usual replicates to run",
        DefaultValueFactory = _ => 1,
        Recursive = true,
    };

    private static readonly Option<bool> ProcessorFlag = new("--cpu")
    {
        Description = "Measure processor time in place of the clock's, as on a busy machine",
        Recursive = true,
    };

    public static IEnumerable<Option> All => [NativeFlag, OtherFlag, RoundsFlag, ScaleFlag, ProcessorFlag];

    /// <summary>This source's: the managed one, and the native one if it was given.</summary>
    public Build[] Builds => parsed.GetValue(NativeFlag) is { } file ? [Build.Managed, new("native", file.FullName)] : [Build.Managed];

    /// <summary>The other build comes first, if one was given.</summary>
    public Build[] AllBuilds => parsed.GetValue(OtherFlag) is { } file ? [new("other", file.FullName), .. Builds] : Builds;

    public bool UsesProcessorTime => parsed.GetValue(ProcessorFlag);

    public double Scale => parsed.GetValue(ScaleFlag);

    public int Scaled(int replicates) => Math.Max(1, (int)Math.Round(replicates * Scale));

    /// <summary>Each one's seconds per replicate in each round. They take turns, so the machine's changes touch all alike.</summary>
    public double[][] Race(int usualRounds, params IReadOnlyList<Contender> contenders)
    {
        int rounds = parsed.GetValue(RoundsFlag) > 0 ? parsed.GetValue(RoundsFlag) : usualRounds;
        double[][] times = [.. contenders.Select(_ => new double[rounds])];
        for (int round = 0; round < rounds; round++)
        {
            foreach ((int i, Contender contender) in contenders.Index())
            {
                Usage usage = contender.Run();
                times[i][round] = (UsesProcessorTime ? usage.ProcessorSeconds : usage.Seconds) / contender.Replicates;
            }
        }

        return times;
    }

    private static Option<FileInfo> Program(string flag, string description) =>
        new Option<FileInfo>(flag) { Description = description, Recursive = true }.AcceptExistingOnly();
}
