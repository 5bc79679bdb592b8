namespace Tailsim.Cli.Slurm;

/// <summary>One option of sbatch: its long name if tailsim knows it, its value, and how the user wrote it.</summary>
internal sealed record SbatchOption(string Name, string? Value, string Written)
{
    /// <summary>The option as one argument for sbatch: "--name=value" for a long option, and "-xvalue" for a short one.</summary>
    public string Argument =>
        (Value, Name.StartsWith("--", StringComparison.Ordinal)) switch
        {
            (null, _) => Name,
            (_, true) => $"{Name}={Value}",
            (_, false) => Name + Value,
        };
}
