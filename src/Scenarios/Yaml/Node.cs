using System.Text.Json.Nodes;

namespace Tailsim.Scenarios.Yaml;

/// <summary>A YAML value that remembers its place.</summary>
internal abstract class Node(Place place)
{
    public Place Place { get; } = place;

    /// <summary>The number of nodes here once aliases are expanded.</summary>
    public virtual long Size => 1;

    public virtual int Depth => 0;

    public static Node FromJson(JsonNode? json, Place place) =>
        json switch
        {
            JsonObject map => new Mapping(place, [.. map.Select(pair => (new Scalar(place, pair.Key), FromJson(pair.Value, place)))]),
            JsonArray list => new Sequence(place, [.. list.Select(item => FromJson(item, place))]),
            _ => new Scalar(place, json?.ToString() ?? "") { IsNull = json is null },
        };

    public void Fail(string message) => Place.Fail(message);

    /// <summary>Reports a mistake and returns null, so that a reader can do both in one expression.</summary>
    public T? Fail<T>(string message)
    {
        Fail(message);
        return default;
    }

    public abstract JsonNode? ToJson();
}

internal sealed class Scalar(Place place, string text) : Node(place)
{
    public string Text { get; } = text;

    public bool IsNull { get; init; }

    public bool IsQuoted { get; init; }

    public override string ToString() => Text;

    // Only numbers that would be written back the same become JSON numbers: a case named 1.10 keeps its name.
    public override JsonNode? ToJson() =>
        IsNull ? null
        : Numbers.TryParse(Text, out double value) && Numbers.Exact(value) == Text ? value
        : Text;
}

internal sealed class Sequence(Place place, IReadOnlyList<Node> items) : Node(place)
{
    public IReadOnlyList<Node> Items { get; } = items;

    public override long Size { get; } = 1 + items.Sum(item => item.Size);

    public override int Depth { get; } = 1 + items.Select(item => item.Depth).DefaultIfEmpty().Max();

    public override string ToString() => $"[{string.Join(", ", Items)}]";

    public override JsonNode ToJson() => new JsonArray([.. Items.Select(item => item.ToJson())]);
}

internal sealed class Mapping(Place place, IReadOnlyList<(Scalar Key, Node Value)> entries) : Node(place)
{
    public IReadOnlyList<(Scalar Key, Node Value)> Entries { get; } = entries;

    public override long Size { get; } = 1 + entries.Sum(entry => entry.Value.Size);

    public override int Depth { get; } = 1 + entries.Select(entry => entry.Value.Depth).DefaultIfEmpty().Max();

    public Node? this[string key] => Entries.FirstOrDefault(entry => entry.Key.Text == key).Value;

    public Scalar KeyOf(string key) => Entries.First(entry => entry.Key.Text == key).Key;

    /// <summary>A copy in which the key has this value, in its old position if it had one.</summary>
    public Mapping With(Scalar key, Node value) =>
        new(
            Place,
            this[key.Text] is null
                ? [.. Entries, (key, value)]
                : [.. Entries.Select(entry => entry.Key.Text == key.Text ? (key, value) : entry)]
        );

    public Mapping With(string key, string text) => With(new Scalar(Place, key), new Scalar(Place, text));

    /// <summary>A copy with every key of the other mapping, which wins where both have a key.</summary>
    public Mapping With(Mapping other) => other.Entries.Aggregate(this, (merged, entry) => merged.With(entry.Key, entry.Value));

    public Mapping Without(params IEnumerable<string> keys) => new(Place, [.. Entries.Where(entry => !keys.Contains(entry.Key.Text))]);

    public override string ToString() => $"{{{string.Join(", ", Entries.Select(entry => $"{entry.Key}: {entry.Value}"))}}}";

    public override JsonNode ToJson() => new JsonObject(Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, entry.Value.ToJson())));
}
