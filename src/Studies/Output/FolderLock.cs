using Tailsim.Files;

namespace Tailsim.Studies.Output;

/// <summary>The lock on a scenario's folder, which the system drops when the process ends, however it ends.</summary>
internal static class FolderLock
{
    public const string FileName = ".lock";

    /// <summary>Held until it is disposed. Nothing is ever written to the file.</summary>
    public static FileStream Take(string folder, bool shared, Action<string> warn)
    {
        string path = Path.Combine(folder, FileName);
        FileStream held;
        try
        {
            // Read-only, because .NET skips a shared lock on network file systems when the file is open for writing.
            held = shared ? new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read) : OpenAlone(path);
        }
        catch (IOException error) when (SystemError.IsLocked(error))
        {
            throw new IOException($"{folder} is in use by another tailsim; wait for it to end, or choose another --out", error);
        }

        if (CanBeOpenedAlone(path))
        {
            warn(
                $"{folder} cannot be locked, as its file system refuses flock, so nothing keeps a second tailsim out of it; "
                    + "shards are safe together, but start nothing else there until this ends"
            );
        }

        return held;
    }

    private static FileStream OpenAlone(string path) => new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);

    /// <summary>.NET ignores a refusal of flock, so the only way to learn of one is to try the lock that should be held.</summary>
    private static bool CanBeOpenedAlone(string path)
    {
        try
        {
            OpenAlone(path).Dispose();
            return true;
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error))
        {
            return false;
        }
    }
}
