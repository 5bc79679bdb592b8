using System.Diagnostics;

namespace Tailsim.Scripts.Sources;

/// <summary>What the file system knows of a path, and .NET does not tell.</summary>
internal static class Paths
{
    /// <summary>The full path of a folder with every link resolved, which is how an interpreter reports it.</summary>
    public static string RealFolder(string folder)
    {
        var info = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder.Length == 0 ? "." : folder)));
        if (info.Parent is null || !info.Exists)
        {
            return info.FullName;
        }

        string parent = RealFolder(info.Parent.FullName);
        return info.LinkTarget is { } target ? RealFolder(Path.Combine(parent, target)) : Path.Combine(parent, info.Name);
    }

    /// <summary>Whether an existing file is a pipe, a socket or a device. Opening or reading one may never end.</summary>
    public static bool IsSpecialFile(string path)
    {
        FileInfo file = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
        if (OperatingSystem.IsWindows() || file is { Exists: true, Length: > 0 })
        {
            return false;
        }

        using Process test = Process.Start("/bin/sh", ["-c", "test -e \"$0\" && ! test -f \"$0\"", Path.GetFullPath(path)]);
        test.WaitForExit();
        return test.ExitCode == 0;
    }
}
