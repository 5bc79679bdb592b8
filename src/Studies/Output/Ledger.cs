using System.Text;
using Tailsim.Files;

namespace Tailsim.Studies.Output;

/// <summary>
/// The names and fingerprints of the results that tailsim wrote in a folder. It is apart from run.json so that it outlives
/// damage to that, and holds no time, so that it can be committed with the figures.
/// </summary>
internal sealed class Ledger(IEnumerable<(string Name, string Fingerprint)> entries)
{
    public const string FileName = ".tailsim-files";

    private const string Heading = "# The files that tailsim wrote here. It replaces no others.";

    private static readonly Lazy<Ledger> ReleasedResults = new(ReadReleased);

    /// <summary>The repository's results/ of release 0.1.0, which has neither a ledger nor run.json.</summary>
    public static Ledger Released => ReleasedResults.Value;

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

    private static Ledger Parse(string text) =>
        new(
            text.Split('\n', '\r')
                .Select(line => line.Split(' ', 2))
                .Where(words => words is [not "#", _])
                .Select(words => (Name: words[1], Fingerprint: words[0]))
        );

    private static Ledger ReadReleased()
    {
        using var reader = new StreamReader(typeof(Ledger).Assembly.GetManifestResourceStream("released-results.txt")!);
        return Parse(reader.ReadToEnd());
    }
}
