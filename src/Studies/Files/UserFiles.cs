namespace Tailsim.Studies.Files;

/// <summary>Protects a user's file that is where tailsim wants to write.</summary>
internal static class UserFiles
{
    private const int MaxNamed = 10;

    /// <summary>tailsim writes no link, and no folder where it wants a file.</summary>
    public static bool IsLinkOrFolder(string path) => Directory.Exists(path) || new FileInfo(path).LinkTarget is not null;

    /// <summary>The file, if any, that keeps this folder from being made.</summary>
    public static string? InTheWayOfFolder(string folder)
    {
        for (string? path = folder; !string.IsNullOrEmpty(path) && !Directory.Exists(path); path = Path.GetDirectoryName(path))
        {
            if (Path.Exists(path))
            {
                return path;
            }
        }

        return null;
    }

    public static void RemoveIfEmpty(string folder)
    {
        if (!Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    public static void RefuseAny(IEnumerable<string?> inTheWay)
    {
        string[] paths = [.. inTheWay.OfType<string>().Distinct()];
        List<string> lines =
        [
            .. paths
                .Take(MaxNamed)
                .Select(path => $"{path}: this is in the way, and tailsim did not write it; move it, or choose another --out"),
        ];
        if (paths.Length > MaxNamed)
        {
            lines.Add($"and {paths.Length - MaxNamed} more like these");
        }

        if (lines.Count > 0)
        {
            throw new InputException(string.Join('\n', lines));
        }
    }

    /// <summary>Renames table.tex to table.edited.tex, or to table.edited-2.tex if that is taken.</summary>
    public static void KeepAside(string path, Action<string> warn)
    {
        string Named(string mark) => Path.ChangeExtension(path, mark + Path.GetExtension(path));

        string kept = Named("edited");
        for (int number = 2; Path.Exists(kept); number++)
        {
            kept = Named($"edited-{number}");
        }

        File.Move(path, kept, overwrite: false);
        warn($"{path} may have been changed since tailsim wrote it, so it is kept as {Path.GetFileName(kept)}");
    }
}
