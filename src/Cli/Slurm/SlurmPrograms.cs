using System.ComponentModel;
using System.Diagnostics;

namespace Tailsim.Cli.Slurm;

/// <summary>How one of Slurm's programs ended, and what it printed.</summary>
internal sealed record ProgramOutput(bool Succeeded, string Output, string Error);

/// <summary>Calls sbatch, scancel, scontrol and squeue.</summary>
internal static class SlurmPrograms
{
    public static string[] OnClusters(string? clusters) => clusters is null ? [] : [$"--clusters={clusters}"];

    public static ProgramOutput Call(string program, IEnumerable<string> arguments, string input = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string variable in start.Environment.Keys.Where(WouldInterfere).ToList())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using Process process = Process.Start(start)!;
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> error = process.StandardError.ReadToEndAsync();
            Feed(process, input);
            process.WaitForExit();
            return new ProgramOutput(process.ExitCode == 0, output.Result.Trim(), error.Result.Trim());
        }
        catch (Win32Exception)
        {
            string absent = $"{program} was not found; submit from a machine with Slurm, or see the jobs with --dry-run";
            return new ProgramOutput(Succeeded: false, Output: "", absent);
        }
    }

    // A user's filters for squeue and scancel would hide the jobs.
    private static bool WouldInterfere(string variable) =>
        SlurmRequest.Variables.ContainsKey(variable)
        || variable.StartsWith("SQUEUE_", StringComparison.Ordinal)
        || variable.StartsWith("SCANCEL_", StringComparison.Ordinal);

    private static void Feed(Process process, string input)
    {
        try
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // The program refused its options before it read the script, and its error message says why.
        }
    }
}
