using System.Text;

namespace Tailsim.Cli.Slurm;

/// <summary>A submission as a shell script that does the same.</summary>
internal static class DryRun
{
    /// <summary>The script that submits these jobs, of which the last is the merge job.</summary>
    public static string Script(IReadOnlyList<SlurmJob> jobs, string logFolder, string? clusters)
    {
        var script = new StringBuilder($"unset {string.Join(' ', SlurmRequest.Variables.Keys)}\nmkdir -p {Shell.Quote(logFolder)}\n");
        List<string> numbers = [];
        foreach ((int position, SlurmJob job) in jobs.Index())
        {
            // sbatch answers NUMBER;CLUSTER.
            string onChosen = clusters is null ? "" : " --clusters=\"${array1#*;}\"";
            string where = position == 0 && clusters is not null ? $" {Shell.Quote($"--clusters={clusters}")}" : onChosen;
            string giveUp = position == 0 ? "exit 1" : $"{{ scancel{onChosen} {string.Join(' ', numbers)}; exit 1; }}";

            // The script is a quoted argument, since a line of it could end a here-document.
            string call = $"printf %s {Shell.Quote(job.Script)} |\n  sbatch{where} {Options(job, numbers)}";
            string variable = $"array{position + 1}";
            script.Append(position < jobs.Count - 1 ? $"{variable}=$({call}\n)" : call).Append(" || ").Append(giveUp).Append('\n');
            numbers.Add($"\"${{{variable}%%;*}}\"");
        }

        return script.ToString().TrimEnd();
    }

    /// <summary>The job's options, quoted. The dependency comes first and is not quoted, so that the shell expands its variables.</summary>
    private static string Options(SlurmJob job, List<string> earlier)
    {
        IReadOnlyList<string> options = job.OptionsAfter(earlier);
        return job.Follows.Count == 0 ? Shell.Join(options) : $"{options[0]} {Shell.Join(options.Skip(1))}";
    }
}
