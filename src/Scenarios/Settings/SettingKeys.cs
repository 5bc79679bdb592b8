using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Looks up the keys of one case.</summary>
internal static class SettingKeys
{
    /// <summary>Whether the mapping has a misspelling of the key, which has been reported and says enough.</summary>
    public static bool HasMisspelt(this Mapping keys, string key) =>
        keys.Entries.Any(entry =>
            !Grammar.Scenario.Names.Contains(entry.Key.Text)
            && Suggestion.For(entry.Key.Text, Grammar.Scenario.Names) == $"did you mean '{key}'?"
        );

    public static Node? Optional(this Mapping keys, string key) =>
        keys[key] is Scalar { IsNull: true } or Scalar { Text: "none" } ? null : keys[key];

    public static Node? Required(this Mapping keys, string key, string example) =>
        keys[key]
        ?? (
            HasMisspelt(keys, key)
                ? null
                : keys.Fail<Node>($"the key '{key}' is missing; add it at the top or in every case, as in {example}")
        );
}
