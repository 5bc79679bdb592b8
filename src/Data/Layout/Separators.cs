namespace Tailsim.Data.Layout;

/// <summary>What may part the cells of a text file.</summary>
internal static class Separators
{
    /// <summary>The order breaks ties: a comma is likelier to be part of a number, and a space of anything.</summary>
    public static IReadOnlyDictionary<string, char> ByName { get; } =
        new OrderedDictionary<string, char>
        {
            ["tab"] = '\t',
            ["semicolon"] = ';',
            ["comma"] = ',',
            ["pipe"] = '|',
            ["space"] = ' ',
        };

    public static string Plural(char separator) => ByName.First(named => named.Value == separator).Key + "s";
}
