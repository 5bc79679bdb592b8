using System.Text.RegularExpressions;

namespace Tailsim.Files;

/// <summary>Writes a file so that readers see all of it or none.</summary>
internal static partial class AtomicFile
{
    public const string Extension = ".partial";

    private const int MaxFlushes = 16;

    /// <summary>Writes the file, replacing any file of that name.</summary>
    public static void Write(string path, ReadOnlySpan<byte> contents, bool flush = true)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string partial = $"{path}.{UniqueMark()}{Extension}";
        try
        {
            using (FileStream stream = Create(partial, contents.Length))
            {
                stream.Write(contents);
                stream.Flush(flush);
            }

            File.Move(partial, path, overwrite: true);
        }
        catch (ArgumentOutOfRangeException)
        {
            // This is how .NET reports EFBIG.
            throw new IOException($"{path} is larger than the file system or 'ulimit -f' allows");
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    /// <summary>32 hexadecimal digits for a name that no other file has. A Guid would fail where there is no /dev/urandom.</summary>
    public static string UniqueMark() => $"{Environment.ProcessId:x8}{Random.Shared.GetHexString(24, lowercase: true)}";

    /// <summary>Flushes files to disk in parallel. One at a time, each would wait behind the data that is still being written.</summary>
    public static void FlushTogether(IReadOnlyList<string> paths) => Workers.Run(paths, MaxFlushes, Flush, CancellationToken.None);

    /// <summary>The file's name, without the temporary suffix that remains if its writer was killed.</summary>
    public static string IntendedName(string name) =>
        name.EndsWith(Extension, StringComparison.Ordinal) ? Suffix().Replace(name, "") : name;

    private static FileStream Create(string path, long length)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            BufferSize = 0,
            PreallocationSize = length,
        };
        try
        {
            return new FileStream(path, options);
        }
        catch (IOException)
        {
            // A failed preallocation loses the system's error code. Without preallocation the write fails instead, and keeps the code.
            options.PreallocationSize = 0;
            return new FileStream(path, options);
        }
    }

    private static void Flush(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, bufferSize: 0);
        stream.Flush(flushToDisk: true);
    }

    [GeneratedRegex(@"\.[0-9a-f]{32}\.partial$")]
    private static partial Regex Suffix();
}
