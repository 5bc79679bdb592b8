using System.Security.Cryptography;

namespace Tailsim.Tests;

/// <summary>What a folder holds, to show that a command left it alone.</summary>
internal static class Snapshot
{
    /// <summary>A line for each file with its hash, and for each link with its target.</summary>
    public static HashSet<string> Of(string folder) =>
        [
            .. new DirectoryInfo(folder)
                .EnumerateFiles("*", SearchOption.AllDirectories)
                .Select(file => $"{file.FullName} {file.LinkTarget ?? HashOf(file)}"),
        ];

    private static string HashOf(FileInfo file) => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file.FullName)));
}
