namespace Tailsim.Data.Layout;

/// <summary>The characters that may separate the cells of a text file.</summary>
internal static class Separators
{
    /// <summary>The separators in order of preference. A comma is often part of a number, and a space part of any text.</summary>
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
