namespace Tailsim.Simulation.Plans;

/// <summary>Cases and varied values as people read them.</summary>
internal static class CoordinateText
{
    /// <summary>One coordinate for people: "mild", "hill", "n = 500", "shape = 0.6667".</summary>
    public static string Describe(string key, string value)
    {
        if (key is "case" or "estimator" || value == "")
        {
            return value;
        }

        return key == "population" ? Shorten(value) : $"{NameOf(key)} = {Shorten(value)}";
    }

    /// <summary>A number with four digits; any other text as it is.</summary>
    public static string Shorten(string value) => Numbers.TryParse(value, out double number) ? Numbers.Short(number) : value;

    /// <summary>A varied key without its first step, unless the rest could be mistaken for a key of the population.</summary>
    private static string NameOf(string key)
    {
        string[] steps = [.. key.Split('.').Where(step => step != "with")];
        if (steps[0] is "censoring" or "contamination")
        {
            return string.Join(' ', steps);
        }

        return steps.Length == 1 ? steps[0] : string.Join('.', steps[1..]);
    }
}
