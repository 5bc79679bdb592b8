using System.Globalization;
using System.Text.RegularExpressions;

namespace Tailsim.Cli.Slurm;

/// <summary>The memory that a job is given. Zero stands for all of the node's.</summary>
internal sealed partial record SlurmMemory(string Argument, double Mebibytes, bool IsPerCpu)
{
    private const double Mebibyte = 1024 * 1024;

    // Under a cgroup's limit, .NET lets the heap take three quarters.
    private const double HeapShare = 0.75;

    public static SlurmMemory Of(SbatchOption option)
    {
        Match size = Size().Match(option.Value ?? "");
        if (!size.Success)
        {
            throw new InputException($"{option.Written}: Slurm takes memory as a whole number with K, M, G or T, as in 1500M");
        }

        string unit = size.Groups[2].Success ? size.Groups[2].Value.ToUpperInvariant() : "M";
        double scale = Math.Pow(1024, "KMGT".IndexOf(unit, StringComparison.Ordinal) - 1);
        double mebibytes = double.Parse(size.Groups[1].Value, CultureInfo.InvariantCulture) * scale;
        return new SlurmMemory(option.Argument, mebibytes, IsPerCpu: option.Name == "--mem-per-cpu");
    }

    /// <summary>What to ask for so that a run of this many bytes fits.</summary>
    public static SlurmMemory EnoughFor(double bytes)
    {
        long mebibytes = (long)Math.Ceiling(bytes / HeapShare / Mebibyte);
        return new SlurmMemory($"--mem={mebibytes}M", mebibytes, IsPerCpu: false);
    }

    public double Bytes(int cpus) => Mebibytes == 0 ? double.PositiveInfinity : Mebibytes * Mebibyte * (IsPerCpu ? cpus : 1);

    [GeneratedRegex(@"^([0-9]{1,15})(?:([KMGTkmgt])[Bb]?)?\z")]
    private static partial Regex Size();
}
