namespace Tailsim.Tests;

/// <summary>A test that needs a POSIX shell or POSIX signals.</summary>
public sealed class PosixFactAttribute : FactAttribute
{
    public PosixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a POSIX system." : null;
}

/// <summary>A test that needs Linux's devices or GNU's tools.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}

/// <summary>A test that submits jobs, which must never reach a cluster that merely happens to be there.</summary>
public sealed class SlurmFactAttribute : FactAttribute
{
    public SlurmFactAttribute() =>
        Skip = Environment.GetEnvironmentVariable("TAILSIM_TEST_SLURM") == "1" ? null : "Needs the throwaway Slurm that .ci/run starts.";
}
