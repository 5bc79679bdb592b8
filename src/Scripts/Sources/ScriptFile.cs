using System.Security.Cryptography;
using Tailsim.Files;

namespace Tailsim.Scripts.Sources;

/// <summary>A script as it was when it was read. That text is what runs, whatever happens to the file afterwards.</summary>
internal sealed class ScriptFile
{
    private const int MaxBytes = 10_000_000;

    /// <param name="name">As the user wrote it.</param>
    /// <param name="path">Where messages say that it is.</param>
    /// <param name="bytes">Its contents.</param>
    public ScriptFile(string name, string path, byte[] bytes)
    {
        Name = name;
        ShownPath = path;
        FullPath = Path.GetFullPath(path);
        Language = Language.Of(name) ?? throw new InputException($"{path}: a script's name ends in .R or .py; rename it");
        Source = TextDecoder.Decode(bytes, path).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        Hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
    }

    public string Name { get; }

    public string ShownPath { get; }

    public string FullPath { get; }

    /// <summary>Its working folder.</summary>
    public string Folder => field ??= Paths.RealFolder(Path.GetDirectoryName(FullPath)!);

    /// <summary>The scenario's folder. Without a scenario, the script's folder if that has an .Rprofile, else the current.</summary>
    public ScriptFolder Project
    {
        get => field ??= new ScriptFolder(File.Exists(Path.Combine(Folder, Language.ProfileName)) ? Folder : "");
        init;
    }

    /// <summary>
    /// What distinguishes it from a script with the same text, which may have other neighbours. It stays the same when the project
    /// moves, and when the script is renamed, unless the script can read its own name.
    /// </summary>
    public string Place =>
        Project.PlaceOf(Source.Contains("__file__", StringComparison.Ordinal) ? Name : Path.Combine(Path.GetDirectoryName(Name)!, "."));

    public Language Language { get; }

    public string Source { get; }

    /// <summary>SHA-256 of the file, in hexadecimal.</summary>
    public string Hash { get; }

    public static ScriptFile Read(string name, string path) => new(name, path, BytesOf(path));

    public static byte[] BytesOf(string path) => TextDecoder.ReadFile(path, MaxBytes, "script");

    /// <summary>A path from the script's folder, as a path from the scenario's.</summary>
    public string Beside(string name) => Project.PlaceOf(Path.Combine(Path.GetDirectoryName(Name)!, name));

    /// <summary>Whether a path that an interpreter reported is this script's.</summary>
    public bool IsAt(string path) => Path.GetRelativePath(Folder, path) == Path.GetFileName(FullPath);

    /// <summary>"mine.R:12", or just the file for line 0.</summary>
    public string At(int line) => line > 0 ? $"{ShownPath}:{Numbers.Whole(line)}" : ShownPath;
}
