namespace Tailsim.Scenarios.Yaml;

/// <summary>A key of the scenario format. Its type names a section, or a definition of the JSON Schema.</summary>
internal sealed record Key(string Name, string Type, string Description)
{
    public bool IsRequired { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>True if an empty value means "none". An empty number is a mistake, and so is a colour that # made a comment.</summary>
    public bool MayBeBlank => !IsRequired && Name != "color" && Type is "text" or "labels" or "published";

    public static Key OneOf(string name, IReadOnlyList<string> choices, string description) =>
        new(name, "choice", description) { Choices = choices };
}

/// <summary>The keys that one kind of mapping allows.</summary>
internal sealed record Section(string Name, string Owner, IReadOnlyList<Key> Keys)
{
    public IReadOnlyCollection<string> Names { get; } = [.. Keys.Select(key => key.Name)];

    /// <summary>The mapping without the optional keys that were left empty, such as an empty title.</summary>
    public Mapping WithoutBlanks(Mapping map)
    {
        bool IsBlank(Key key) => key.MayBeBlank && map[key.Name] is Scalar value && (value.IsNull || string.IsNullOrWhiteSpace(value.Text));

        string[] blanks = [.. Keys.Where(IsBlank).Select(key => key.Name)];
        return blanks.Length == 0 ? map : map.Without(blanks);
    }

    /// <summary>The value of a key that has choices; null if it is absent or invalid.</summary>
    public string? Choice(Mapping map, string key) => map[key]?.AsOneOf(key, Keys.First(candidate => candidate.Name == key).Choices);
}
