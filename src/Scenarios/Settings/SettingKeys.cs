using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Looks up the keys of one case.</summary>
internal static class SettingKeys
{
    /// <summary>True if the mapping has a misspelling of the key. That is reported already, so the missing key need not be.</summary>
    public static bool HasMisspelt(this Mapping keys, string key) =>
        keys.Entries.Select(entry => entry.Key.Text)
            .Except(Grammar.Scenario.Names)
            .Any(unknown => Suggestion.Nearest(unknown, Grammar.Scenario.Names) == key);

    public static Node? Optional(this Mapping keys, string key) =>
        keys[key] is Scalar { IsNull: true } or Scalar { Text: "none" } ? null : keys[key];

    public static Node? Required(this Mapping keys, string key, string example) =>
        keys[key] is not null || keys.HasMisspelt(key)
            ? keys[key]
            : keys.Fail<Node>($"the key '{key}' is missing; add it at the top or in every case, as in {example}");
}
