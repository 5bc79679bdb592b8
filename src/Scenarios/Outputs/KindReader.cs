using Tailsim.Exhibits.Requests;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads a figure's <c>kind</c>, and refuses the keys that mean nothing for it.</summary>
internal static class KindReader
{
    /// <summary>Null after reporting a mistake.</summary>
    public static FigureKind? Read(Mapping part) =>
        ExhibitGrammar.Part.Choice(part, "kind") switch
        {
            "lines" => FigureKind.Lines,
            "box" => FigureKind.Box,
            "histogram" => FigureKind.Histogram,
            "qq" => FigureKind.Qq,
            _ => part["kind"] is null ? FigureKind.Lines : null,
        };

    /// <summary>The keys are a part's, with those of one entry of its y.</summary>
    public static void RefuseUnsuitedKeys(Mapping keys, FigureKind kind)
    {
        if (kind == FigureKind.Lines)
        {
            return;
        }

        string figure = kind switch
        {
            FigureKind.Box => "a box plot",
            FigureKind.Histogram => "a histogram",
            _ => "a QQ plot",
        };
        if (keys["band"] is { } band && band.ToString() != "none")
        {
            band.Fail($"{figure} has no band; remove it, or move it to the parts that draw lines");
        }

        keys["points"]?.Fail($"{figure} shows no measure to put points beside; remove points, or move it to the parts that draw lines");
        if (kind == FigureKind.Box)
        {
            keys["x-limits"]?.Fail("a box plot has names on its x axis, so x-limits means nothing; choose the boxes with where");
        }
        else
        {
            keys["x"]?.Fail($"{figure} sets its own x axis; remove x, and use y for what to show and panels or lines to split it");
        }

        RefuseLogScales(keys, kind, figure);
        IEnumerable<Node> verticals = keys["reference"].AsList().OfType<Mapping>().Select(line => line["x"]).OfType<Node>();
        if (kind != FigureKind.Histogram && verticals.FirstOrDefault() is { } vertical)
        {
            vertical.Fail($"{figure} has its values on the y axis; give this reference as y");
        }
    }

    private static void RefuseLogScales(Mapping keys, FigureKind kind, string figure)
    {
        string[] linearOnly = kind == FigureKind.Box ? ["x-scale"] : ["x-scale", "y-scale"];
        foreach (string key in linearOnly.Where(key => keys[key]?.ToString() == "log"))
        {
            keys[key]!.Fail($"{figure} cannot have {key}: log; remove it, and to show logarithms write y: log(estimate)");
        }
    }
}
