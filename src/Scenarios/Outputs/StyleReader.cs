using Tailsim.Exhibits.Charts;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

internal static class StyleReader
{
    private static Parameter WidthRange { get; } = new("width", "") { Above = 0, AtMost = 10 };

    public static LineStyle With(this LineStyle style, Mapping keys) =>
        style with
        {
            Color = keys["color"] switch
            {
                null => style.Color,
                Scalar { IsNull: true } empty => empty.Fail<string>(
                    "color is empty; put quotes around a code such as \"#0072B2\", since # starts a comment"
                ),
                Scalar { Text: ['#', ..] and { Length: 7 } code } when code[1..].All(char.IsAsciiHexDigit) => code,
                var name => name.AsOneOf("color", LineStyle.ColorNames),
            },
            Dash = ExhibitGrammar.Style.Choice(keys, "dash") ?? style.Dash,
            Marker = ExhibitGrammar.Style.Choice(keys, "marker") ?? style.Marker,
            Width = keys["width"]?.AsNumber(WidthRange) ?? style.Width,
        };
}
