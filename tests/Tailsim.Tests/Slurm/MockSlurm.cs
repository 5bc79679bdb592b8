using System.Diagnostics;

namespace Tailsim.Tests;

/// <summary>Shell scripts that stand in for Slurm's programs, and note how they are called.</summary>
internal sealed class MockSlurm
{
    private readonly Workspace here;

    public MockSlurm(Workspace here)
    {
        this.here = here;
        Answer("sbatch", "cat >/dev/null; echo $((40 + $(grep -c ^sbatch calls)))");
        Answer("scontrol", "echo 'MaxArraySize            = 1001'");
        Answer("squeue", "echo COMPLETED");
        Answer("scancel", "");
    }

    public Dictionary<string, string> Variables { get; } = [];

    public string[] Calls(string program) =>
        [.. File.ReadLines(here["calls"]).Where(line => line.StartsWith(program, StringComparison.Ordinal))];

    public void Answer(string program, string commands)
    {
        string noting = $"echo {program} \"$*\" | tr '\\n' ' ' >>calls; echo >>calls";
        string script = here.Write($"bin/{program}", $"#!/bin/sh\n{noting}\n{commands}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    public Outcome Run(ProcessStartInfo start)
    {
        start.WorkingDirectory = here[""];
        start.Environment["PATH"] = $"{here["bin"]}:{start.Environment["PATH"]}";
        foreach ((string name, string value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Workspace.Await(start);
    }
}
