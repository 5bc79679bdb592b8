namespace Tailsim.Scripts.Sources;

/// <summary>A function of a script, with the keys that it is given.</summary>
internal sealed record ScriptFunction(ScriptFile File, string Name)
{
    public const double DefaultTimeout = 300;

    public ScriptValue.Map Keys { get; init; } = ScriptValue.Map.Empty;

    public IReadOnlyList<Dependency> Dependencies { get; init; } = [];

    /// <summary>Warnings about values of its keys that are valid, but probably not what was meant.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>Seconds for one call. It decides no result, since a call that takes longer stops the run.</summary>
    public double Timeout { get; init; } = DefaultTimeout;

    /// <summary>Decides its random numbers. The code is left out, so that an edited function gets the same ones.</summary>
    public string SeedIdentity => $"{Name}{Keys.Identity}";

    /// <summary>The version of its script and of the files under depends. Each block lists the further files that it loaded.</summary>
    public string CodeIdentity
    {
        get
        {
            IEnumerable<string> files = Dependencies.Select(file => $"{File.Project.PlaceOf(file.Name)}={file.Hash}");
            return $"{File.Language.Name}:{string.Join('+', files.Order(StringComparer.Ordinal).Prepend($"{File.Place}={File.Hash}"))}";
        }
    }

    /// <summary>"my_hill(trim 2) of mine.R".</summary>
    public override string ToString() => $"{Name}{(Keys.ByName.Count > 0 ? Keys.Text : "")} of {File.Name}";
}
