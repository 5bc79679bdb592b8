using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads what families, copulas and estimators have in common: a name, and the keys that it declares.</summary>
internal static class Declarations
{
    /// <summary>A bare word stands for a mapping with that word under the key.</summary>
    public static Mapping? Named(Node node, string key, string what, bool mayBeScript = false)
    {
        Mapping? map = node is Scalar { IsNull: false }
            ? new Mapping(node.Place, [(new Scalar(node.Place, key), node)])
            : node.AsMapping(what);
        if (map is null || map[key] is not null)
        {
            return map;
        }

        if (map.Entries.FirstOrDefault(entry => entry.Key.Text.StartsWith(key + ":", StringComparison.Ordinal)).Key is { } unspaced)
        {
            return unspaced.Fail<Mapping>($"'{unspaced}' is read as one word; put a space after each colon");
        }

        string[] meant = mayBeScript ? [key, "script"] : [key];
        Scalar? misspelt = map.Entries.FirstOrDefault(entry => Suggestion.For(entry.Key.Text, meant).EndsWith('?')).Key;
        return misspelt is null
            ? map.Fail<Mapping>($"{what} needs the key '{key}'; add it")
            : misspelt.Fail<Mapping>($"unknown key '{misspelt}' in {what}; {Suggestion.For(misspelt.Text, meant)}");
    }

    public static T? Construct<T>(Node node, string name, Func<T> create)
    {
        try
        {
            return create();
        }
        catch (ArgumentException error)
        {
            return node.Fail<T>($"{name}: {error.Message}");
        }
    }
}
