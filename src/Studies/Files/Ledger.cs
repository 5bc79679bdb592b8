using System.Text;
using Tailsim.Files;

namespace Tailsim.Studies.Files;

/// <summary>
/// The names and fingerprints of the results that tailsim wrote in a folder. It is separate from run.json so that it survives
/// damage to that file. It holds no time, so that it can be committed with the figures.
/// </summary>
internal sealed class Ledger(IEnumerable<(string Name, string Fingerprint)> entries)
{
    public const string FileName = ".tailsim-files";

    private const string Heading = "# The files that tailsim wrote here. It replaces no others.";

    /// <summary>Compares file names as this system usually does.</summary>
    public static StringComparer Names { get; } = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public IReadOnlyList<(string Name, string Fingerprint)> Entries { get; } = [.. entries];

    /// <summary>Null if the folder has none.</summary>
    public static Ledger? In(string folder)
    {
        string path = Path.Combine(folder, FileName);
        string text = File.Exists(path) ? File.ReadAllText(path) : "";
        return text.StartsWith(Heading, StringComparison.Ordinal) ? Parse(text) : null;
    }

    public bool Lists(string name) => Entries.Any(entry => Names.Equals(entry.Name, name));

    public bool Lists(string name, string fingerprint) =>
        Entries.Any(entry => entry.Fingerprint == fingerprint && Names.Equals(entry.Name, name));

    public void Write(string folder)
    {
        IEnumerable<string> lines = Entries
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .Select(entry => $"{entry.Fingerprint} {entry.Name}\n");
        AtomicFile.Write(Path.Combine(folder, FileName), Encoding.UTF8.GetBytes($"{Heading}\n{string.Concat(lines)}"), flush: false);
    }

    public static Ledger Parse(string text) =>
        new(
            text.Split('\n', '\r')
                .Select(line => line.Split(' ', 2))
                .Where(words => words is [not "#", _])
                .Select(words => (Name: words[1], Fingerprint: words[0]))
        );
}
