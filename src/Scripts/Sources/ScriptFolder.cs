using System.Collections.Concurrent;

namespace Tailsim.Scripts.Sources;

/// <summary>Finds the files that one scenario names or its scripts load. Each is read once, so all settings see one version.</summary>
internal sealed class ScriptFolder(string folder)
{
    private readonly Dictionary<string, ScriptFile> scripts = [];
    private readonly Dictionary<string, Dependency> dependencies = [];
    private readonly ConcurrentDictionary<string, Dependency> loaded = [];

    /// <summary>The scenario's folder, in which R is started.</summary>
    public string Location => field ??= Paths.RealFolder(folder);

    /// <summary>For a bundled scenario: the contents of a file that is bundled beside it, or null if there is none.</summary>
    public Func<string, byte[]?>? Bundled { get; init; }

    /// <summary>Throws if it cannot be read.</summary>
    public ScriptFile Script(string name)
    {
        string path = PathOf(name);
        if (!scripts.TryGetValue(Path.GetFullPath(path), out ScriptFile? script))
        {
            byte[] bytes = Bundled is null
                ? ScriptFile.BytesOf(RefuseSpecial(path))
                : Bundled(name) ?? throw new InputException($"{name}: no such script is bundled");
            script = new ScriptFile(name, path, bytes) { Project = this };
            scripts[Path.GetFullPath(path)] = script;
        }

        return script;
    }

    /// <summary>Throws if it cannot be read.</summary>
    public Dependency Dependency(string name)
    {
        string path = PathOf(name);
        if (Bundled is not null || !File.Exists(path))
        {
            throw new InputException(
                $"{path}: {(Directory.Exists(path) ? "this is a folder; list its files" : "no such file; check the path")}"
            );
        }

        if (!dependencies.TryGetValue(path, out Dependency? dependency))
        {
            dependency = new Dependency(name, RefuseSpecial(path));
            dependencies[path] = dependency;
        }

        return dependency;
    }

    /// <summary>A file of code that a script has loaded, now or in an earlier run; null if there is none at this full path.</summary>
    public Dependency? Loaded(string path) =>
        File.Exists(path) ? loaded.GetOrAdd(Path.GetFullPath(path), full => new Dependency(full, full)) : null;

    /// <summary>A path as the scenario wrote it, in one spelling that does not change when the project moves.</summary>
    public string PlaceOf(string name)
    {
        string path = Path.GetFullPath(name, Location);
        string place = Path.IsPathRooted(name) && !Contains(path) ? path : Path.GetRelativePath(Location, path);
        return place.Replace(Path.DirectorySeparatorChar, '/');
    }

    /// <summary>Whether a full path lies in the scenario's folder, or is that folder.</summary>
    public bool Contains(string path) =>
        Path.GetRelativePath(Location, path) is var way && !Path.IsPathRooted(way) && way.Split(Path.DirectorySeparatorChar)[0] != "..";

    private static string RefuseSpecial(string path) =>
        File.Exists(path) && Paths.IsSpecialFile(path)
            ? throw new InputException($"{path}: this is a pipe or a device, so a change to it could not be noticed; use a plain file")
            : path;

    private string PathOf(string name) => Path.Combine(folder, name);
}
