namespace Tailsim.Cli.Slurm;

/// <summary>Reads options as sbatch does: long, abbreviated, short or bundled, with the value attached or in the next word.</summary>
internal static class SbatchSyntax
{
    private const string ShortWithoutValue = "hHkOQsvVW";

    /// <summary>The options that matter to tailsim, each with the shortest abbreviation that can mean no other.</summary>
    private static readonly KnownOption[] Options =
    [
        new("--array", "--ar", 'a', HasValue: true),
        new("--clusters", "--cluster", 'M', HasValue: true),
        new("--cpus-per-task", "--cpus-per-t", 'c', HasValue: true),
        new("--dependency", "--dep", 'd', HasValue: true),
        new("--error", "--er", 'e', HasValue: true),
        new("--help", "--he", 'h', HasValue: false),
        new("--hold", "--ho", 'H', HasValue: false),
        new("--kill-on-invalid-dep", "--ki", null, HasValue: true),
        new("--mem", "--mem", null, HasValue: true),
        new("--mem-per-cpu", "--mem-per-c", null, HasValue: true),
        new("--output", "--ou", 'o', HasValue: true),
        new("--parsable", "--pars", null, HasValue: false),
        new("--quiet", "--qu", 'Q', HasValue: false),
        new("--test-only", "--te", null, HasValue: false),
        new("--usage", "--usa", null, HasValue: false),
        new("--version", "--vers", 'V', HasValue: false),
        new("--wait", "--wait", 'W', HasValue: false),
        new("--wrap", "--wr", null, HasValue: true),
    ];

    /// <summary>The long options outside <see cref="Options"/> that never take the next word as their value.</summary>
    private static readonly string[] WithoutValue =
    [
        "--contiguous", "--exclusive", "--get-user-env", "--ignore-pbs", "--nice", "--no-kill", "--no-requeue", "--overcommit",
        "--oversubscribe", "--propagate", "--reboot", "--requeue", "--spread-job", "--use-min-nodes", "--verbose",
    ];

    public static List<SbatchOption> Read(IEnumerable<string> arguments)
    {
        Queue<string> words = new(arguments.SelectMany(Words));
        List<SbatchOption> options = [];
        while (words.TryDequeue(out string? word))
        {
            if (word is ['-', '-', not '=', ..])
            {
                options.Add(ReadLong(word, words));
            }
            else if (word is ['-', not '-', ..])
            {
                options.AddRange(ReadShort(word, words));
            }
            else
            {
                throw new InputException($"--sbatch: '{word}' is not an option; write each with its dashes, as in --sbatch=--qos=long");
            }
        }

        return options;
    }

    /// <summary>Splits an argument such as "--qos long" or "-q long" into the option and its value.</summary>
    private static string[] Words(string argument)
    {
        string[] parts = argument.Trim().Split(' ', 2, StringSplitOptions.TrimEntries);
        return parts is [['-', ..] name, _] && !name.Contains('=') ? parts : [argument];
    }

    private static SbatchOption ReadLong(string word, Queue<string> rest)
    {
        string[] parts = word.Split('=', 2);
        KnownOption? known = Array.Find(Options, option => option.IsMeantBy(parts[0]));
        string name = known?.Name ?? parts[0];
        if (parts.Length == 2)
        {
            return new SbatchOption(name, parts[1], word);
        }

        bool takesNext = known?.HasValue ?? (!WithoutValue.Contains(name) && rest.TryPeek(out string? next) && !next.StartsWith('-'));
        return new SbatchOption(name, takesNext ? NextValue(word, rest) : null, word);
    }

    private static IEnumerable<SbatchOption> ReadShort(string word, Queue<string> rest)
    {
        for (int i = 1; i < word.Length; i++)
        {
            char letter = word[i];
            string name = Array.Find(Options, option => option.Letter == letter)?.Name ?? $"-{letter}";
            string attached = word[(i + 1)..];
            if (letter == 'k')
            {
                // -k (--no-kill) is the only short option whose value is optional.
                yield return new SbatchOption(name, attached, word);
                yield break;
            }

            if (!ShortWithoutValue.Contains(letter))
            {
                yield return new SbatchOption(name, attached == "" ? NextValue(word, rest) : attached, word);
                yield break;
            }

            yield return new SbatchOption(name, null, word);
        }
    }

    private static string NextValue(string word, Queue<string> rest) =>
        rest.TryDequeue(out string? value)
            ? value
            : throw new InputException($"--sbatch={word} needs a value; attach it, as in --sbatch=--qos=long");

    private sealed record KnownOption(string Name, string Shortest, char? Letter, bool HasValue)
    {
        public bool IsMeantBy(string typed) => typed.Length >= Shortest.Length && Name.StartsWith(typed, StringComparison.Ordinal);
    }
}
