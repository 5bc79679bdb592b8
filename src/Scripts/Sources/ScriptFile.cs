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

    public Language Language { get; }

    public string Source { get; }

    /// <summary>SHA-256 of the file, in hexadecimal.</summary>
    public string Hash { get; }

    public static ScriptFile Read(string name, string path) => new(name, path, TextDecoder.ReadFile(path, MaxBytes, "script"));

    /// <summary>"mine.R:12", or just the file for line 0.</summary>
    public string At(int line) => line > 0 ? $"{ShownPath}:{Numbers.Whole(line)}" : ShownPath;
}
