namespace Tailsim.Simulation;

/// <summary>What results record of a setting: enough to draw and tabulate them without the code that made them.</summary>
internal sealed class SettingInfo(
    string caseName,
    IReadOnlyDictionary<string, string> varied,
    int replicates,
    Dictionary<string, double> facts,
    IReadOnlyDictionary<string, string> texts
)
{
    public string Case => caseName;

    public IReadOnlyDictionary<string, string> Varied => varied;

    public int Replicates => replicates;

    public Dictionary<string, double> Facts => facts;

    public IReadOnlyDictionary<string, string> Texts => texts;

    /// <summary>"mild, n = 500".</summary>
    public override string ToString() =>
        string.Join(
            ", ",
            [
                .. Case == CaseExpander.OnlyCase && Varied.Count > 0 ? Array.Empty<string>() : [Case],
                .. Varied.Select(pair => Cell.Describe(pair.Key, pair.Value)),
            ]
        );
}

/// <summary>What results record of an estimator in one setting.</summary>
internal sealed class LineInfo(SettingInfo setting, string label, Target target, double truth)
{
    public SettingInfo Setting => setting;

    public string Label => label;

    public Target Target => target;

    public double Truth => truth;
}

/// <summary>The coordinates of one row of the summary.</summary>
internal sealed class Cell(int row, LineInfo line, GridPoint point)
{
    public int Row => row;

    public LineInfo Line => line;

    public SettingInfo Setting => line.Setting;

    public GridPoint Point => point;

    public bool IsAuto => point == default;

    /// <summary>The key of the grid that the scenario gave.</summary>
    public string IndexKey => point.M is null ? "k" : "m";

    public static IReadOnlyList<Cell> Number(IEnumerable<(LineInfo Line, GridPoint Point)> rows) =>
        [.. rows.Select((row, i) => new Cell(i, row.Line, row.Point))];

    /// <summary>One coordinate for people: "mild", "hill", "n = 500", "shape = 0.6667".</summary>
    public static string Describe(string key, string value) =>
        key is "case" or "estimator" || value == "" ? value
        : key == "population" ? Shorten(value)
        : $"{(key.StartsWith("censoring.", StringComparison.Ordinal) ? key.Replace('.', ' ') : key[(key.IndexOf('.', StringComparison.Ordinal) + 1)..])} = {Shorten(value)}";

    public static string Shorten(string value) => Numbers.TryParse(value, out double number) ? Numbers.Short(number) : Readable(value);

    /// <summary>"{family: gp, shape: 1}" as "gp(shape 1)"; any other text as it is.</summary>
    public static string Readable(string value) =>
        value.StartsWith("{family: ", StringComparison.Ordinal)
        && value.EndsWith('}')
        && value[9..^1].Split(", ", 2) is [var family, .. var keys]
            ? family + string.Concat(keys.Select(text => $"({text.Replace(": ", " ", StringComparison.Ordinal)})"))
            : value;

    /// <summary>The value of case, estimator, k, m, a varied key or a fact; empty if the row has none.</summary>
    public string Coordinate(string key) =>
        key switch
        {
            "case" => Setting.Case,
            "estimator" => line.Label,
            "k" => point.K is { } k ? Numbers.Whole(k) : "",
            "m" => point.M is { } m ? Numbers.Whole(m) : "",
            _ => Setting.Varied.GetValueOrDefault(key) ?? Numbers.Exact(Setting.Facts.GetValueOrDefault(key, double.NaN)),
        };

    public string Coordinates(IEnumerable<string> keys) => string.Join('\n', keys.Select(Coordinate));

    public string Describe(IEnumerable<string> keys) =>
        string.Join(", ", keys.Select(key => Describe(key, Coordinate(key))).Where(text => text != ""));
}
