namespace Tailsim.Exhibits.Charts;

/// <summary>One box of a box plot. Its position and width are in units of the x axis.</summary>
internal sealed record Box(string Label, LineStyle Style, double Position, double Width)
{
    public required (double Low, double High) Whiskers { get; init; }

    public required (double Low, double High) Hinges { get; init; }

    /// <summary>NaN if there is nothing to draw but the counts.</summary>
    public required double Median { get; init; }

    public required double[] Outliers { get; init; }

    /// <summary>How many values lie above the scale, as text; empty if none do.</summary>
    public string Above { get; init; } = "";

    public string Below { get; init; } = "";

    public string Undefined { get; init; } = "";

    public string[] LinesAtTop => Above == "" ? [] : ["▲", Above];

    public string[] LinesAtFoot
    {
        get
        {
            string[] undefined = Undefined == "" ? [] : ["NA", Undefined];
            return Below == "" ? undefined : [.. undefined, Below, "▼"];
        }
    }
}
