namespace Tailsim.Simulation.Plans;

/// <summary>Cases and varied values as people read them.</summary>
internal static class CoordinateText
{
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
}
