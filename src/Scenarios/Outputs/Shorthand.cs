using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>The short forms that figures, tables and claims allow.</summary>
internal static class Shorthand
{
    /// <summary>A bare value stands for a set of keys with only the main one.</summary>
    public static Mapping AsSectionOr(this Node node, Section section, string mainKey) =>
        node is Mapping ? node.AsSection(section)! : new Mapping(node.Place, [(new Scalar(node.Place, mainKey), node)]);

    /// <summary>Null if the key is absent or left empty.</summary>
    public static string? OptionalText(this Mapping map, string key) =>
        map[key] switch
        {
            null or Scalar { IsNull: true } => null,
            Scalar blank when string.IsNullOrWhiteSpace(blank.Text) => null,
            var node => node.AsText(key),
        };
}
