using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>One value of a key under <c>vary</c>.</summary>
/// <param name="Key">The key as it was written.</param>
/// <param name="Path">The path to the key, relative to the mapping in which it is set.</param>
/// <param name="Value">The value to set.</param>
internal sealed record VariedKey(Scalar Key, string Path, Node Value)
{
    private string Head => Path.Split('.')[0];

    private VariedKey? Rest => Path.Contains('.', StringComparison.Ordinal) ? this with { Path = Path[(Head.Length + 1)..] } : null;

    /// <summary>Whether the mapping has this key, or the rule whose key it is.</summary>
    public bool IsWrittenIn(Mapping map) =>
        (Rest, map[Head]) switch
        {
            (_, null) => false,
            (null, _) => true,
            ({ } rest, Mapping inner) => rest.IsWrittenIn(inner),
            _ => false,
        };

    /// <summary>A copy of the mapping with this value.</summary>
    public Mapping SetIn(Mapping map)
    {
        var head = new Scalar(Key.Place, Head);
        if (Rest is not { } rest)
        {
            return map.With(head, Value);
        }

        if (Expanded(map) is Mapping inner)
        {
            return map.With(head, rest.SetIn(inner));
        }

        Key.Fail(
            $"{Key} cannot be varied, because a case has no '{Head}' with keys of its own; "
                + "add one, or move vary into the cases that have it"
        );
        return map;
    }

    /// <summary>The value at the path's first step. A bare name such as "pareto" is expanded to {family: pareto}.</summary>
    private Node? Expanded(Mapping map) =>
        (Head, map[Head]) switch
        {
            ("with", null) => new Mapping(map.Place, []),
            (not ("n" or "truncation" or "rounding" or "level"), Scalar { IsNull: false, Text: not "none" } name) => new Mapping(
                name.Place,
                [(new Scalar(name.Place, Head == "dependence" ? "model" : "family"), name)]
            ),
            (_, var value) => value,
        };
}
