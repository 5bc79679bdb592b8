using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads the keys that say how a line looks.</summary>
internal static class StyleReader
{
    private static readonly Parameter Width = new("width", "") { Above = 0, AtMost = 10 };

    public static StyleRequest Read(Mapping keys) =>
        new(
            Color: ReadColor(keys["color"]),
            Dash: ExhibitGrammar.Style.Choice(keys, "dash"),
            Marker: ExhibitGrammar.Style.Choice(keys, "marker"),
            Width: keys["width"]?.AsNumber(Width)
        );

    private static string? ReadColor(Node? node) =>
        node switch
        {
            null => null,
            Scalar { IsNull: true } => node.Fail<string>(
                "color is empty; put quotes around a code such as \"#0072B2\", since # starts a comment"
            ),
            Scalar { Text: ['#', ..] and { Length: 7 } code } when code[1..].All(char.IsAsciiHexDigit) => code,
            _ => node.AsOneOf("color", LineStyle.ColorNames),
        };
}
