namespace Tailsim.Files;

/// <summary>Writes a file so that readers see all of it or none.</summary>
internal static class AtomicFile
{
    public const string Extension = ".partial";

    private const int MostFlushes = 16;

    // A dot, a GUID and the extension.
    private const int SuffixLength = 1 + 32 + 8;

    public static void Write(string path, ReadOnlySpan<byte> contents, bool flush = true)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string partial = $"{path}.{Guid.NewGuid():N}{Extension}";
        try
        {
            using (
                var stream = new FileStream(
                    partial,
                    new FileStreamOptions
                    {
                        Mode = FileMode.CreateNew,
                        Access = FileAccess.Write,
                        BufferSize = 0,
                        PreallocationSize = contents.Length,
                    }
                )
            )
            {
                stream.Write(contents);
                stream.Flush(flush);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>One after another, each flush would queue again behind the blocks that the system is still writing.</summary>
    public static void FlushTogether(IReadOnlyList<string> paths) => Workers.Run(paths, MostFlushes, Flush, CancellationToken.None);

    /// <summary>The name that a file has, or would have had if its writer had not been killed.</summary>
    public static string IntendedName(string name) =>
        name.Length > SuffixLength && name.EndsWith(Extension, StringComparison.Ordinal) ? name[..^SuffixLength] : name;

    private static void Flush(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, bufferSize: 0);
        stream.Flush(flushToDisk: true);
    }
}
