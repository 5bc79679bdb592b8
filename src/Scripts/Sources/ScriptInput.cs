namespace Tailsim.Scripts.Sources;

/// <summary>The numbers are part of the stored format.</summary>
internal enum InputKind
{
    /// <summary>A file of the user's code. Its name is its path from the script's folder, and its version is its SHA-256.</summary>
    File = 0,

    /// <summary>A name that the script imported. Its version is the SHA-256 of the user's file, or empty if none was found.</summary>
    Module = 1,

    /// <summary>An installed package, with the version that it declares, if any.</summary>
    Package = 2,
}

/// <summary>Something besides its own text that a script loaded, as the interpreter reported it.</summary>
internal sealed record ScriptInput(InputKind Kind, string Name, string Version)
{
    /// <summary>For a file outside the scenario's folder, which may stay where it is when the project moves; otherwise empty.</summary>
    public string FullPath { get; init; } = "";

    /// <summary>The script looked for this name, and did not find it.</summary>
    public bool IsMissing => Kind == InputKind.Module && Version.Length == 0;

    public static ScriptInput Of(ScriptFile script, string path, string hash) =>
        new(InputKind.File, Path.GetRelativePath(script.Folder, path).Replace(Path.DirectorySeparatorChar, '/'), hash)
        {
            FullPath = script.Project.Contains(path) ? "" : path,
        };

    /// <summary>
    /// Whether this is a file that has been edited or deleted since. One outside the scenario's folder may be missing, as when results
    /// are merged on another machine. Nothing is run.
    /// </summary>
    public bool HasChanged(ScriptFile script)
    {
        if (Kind != InputKind.File)
        {
            return false;
        }

        Dependency? file = script.Project.Loaded(Path.Combine(script.Folder, Name)) ?? script.Project.Loaded(FullPath);
        return file is null ? FullPath.Length == 0 : file.Hash != Version;
    }
}
