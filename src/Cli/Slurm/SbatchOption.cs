namespace Tailsim.Cli.Slurm;

/// <summary>One option of sbatch: its long name if tailsim knows it, its value, and how the user wrote it.</summary>
internal sealed record SbatchOption(string Name, string? Value, string Written)
{
    /// <summary>An unknown option goes on as it came, and a short one takes its value with no sign between.</summary>
    public string Argument =>
        (Value, Name.StartsWith("--", StringComparison.Ordinal)) switch
        {
            (null, _) => Name,
            (_, true) => $"{Name}={Value}",
            (_, false) => Name + Value,
        };
}
