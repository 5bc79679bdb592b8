using System.ComponentModel;
using System.Diagnostics;

namespace Tailsim.Cli.Slurm;

/// <summary>One call of sbatch: its options, and the script that it reads from standard input.</summary>
internal sealed record SlurmJob(IReadOnlyList<string> Options, string Script)
{
    private const int MostFailedPolls = 10;

    private static readonly string[] Ended =
    [
        "COMPLETED",
        "FAILED",
        "CANCELLED",
        "TIMEOUT",
        "OUT_OF_MEMORY",
        "NODE_FAIL",
        "BOOT_FAIL",
        "DEADLINE",
        "PREEMPTED",
    ];

    /// <summary>The state in which the job ended. Polls ever more slowly, to spare the controller.</summary>
    public static string WaitFor(string id)
    {
        int failures = 0;
        for (double pause = 0.5; ; pause = Math.Min(30, pause * 1.2))
        {
            Thread.Sleep(TimeSpan.FromSeconds(pause));
            (int code, string state, string error) = Call("squeue", ["--noheader", "--states=all", $"--jobs={id}", "--format=%T"], "");
            if (Ended.Contains(state))
            {
                return state;
            }

            failures = code == 0 && state != "" ? 0 : failures + 1;
            if (failures == MostFailedPolls)
            {
                throw new IOException($"squeue no longer answers for job {id} ({error}); look at the job with sacct");
            }
        }
    }

    /// <summary>Returns the job's id.</summary>
    public string Submit(Action<string> warn)
    {
        (int code, string output, string error) = Call("sbatch", Options, Script);
        if (code == 0 && error != "")
        {
            warn(error);
        }

        return code == 0 ? output.Split('\n')[^1].Split(';')[0] : throw new IOException($"Slurm refused the job:\n{error}");
    }

    /// <summary>The same call for a shell. The script is a quoted argument, since a line of it could end a here-document.</summary>
    public string AsShell() => $"printf %s {Shell.Quote(Script)} |\n  {Shell.Join(["sbatch", .. Options])}";

    private static (int Code, string Output, string Error) Call(string program, IEnumerable<string> arguments, string input)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments)
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> error = process.StandardError.ReadToEndAsync();
            try
            {
                process.StandardInput.Write(input);
                process.StandardInput.Close();
            }
            catch (IOException)
            {
                // It has refused its options before reading the script, and its message says why.
            }

            process.WaitForExit();
            return (process.ExitCode, output.Result.Trim(), error.Result.Trim());
        }
        catch (Win32Exception)
        {
            throw new IOException($"{program} was not found; submit from a machine with Slurm, or see the jobs with --dry-run");
        }
    }
}
