namespace Tailsim.Scripts.Sources;

/// <summary>Finds the files that one scenario names. Each is read once, so all its settings see one version.</summary>
internal sealed class ScriptFolder(string folder)
{
    private readonly Dictionary<string, ScriptFile> scripts = [];
    private readonly Dictionary<string, Dependency> dependencies = [];

    /// <summary>For a bundled scenario: the contents of a file that is bundled beside it, or null if there is none.</summary>
    public Func<string, byte[]?>? Bundled { get; init; }

    /// <summary>Throws if it cannot be read.</summary>
    public ScriptFile Script(string name)
    {
        string path = PathOf(name);
        if (!scripts.TryGetValue(Path.GetFullPath(path), out ScriptFile? script))
        {
            script = Bundled is null
                ? ScriptFile.Read(name, path)
                : new ScriptFile(name, name, Bundled(name) ?? throw new InputException($"{name}: no such script is bundled"));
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
            dependency = new Dependency(name, path);
            dependencies[path] = dependency;
        }

        return dependency;
    }

    private string PathOf(string name) => Path.Combine(folder, name);
}
