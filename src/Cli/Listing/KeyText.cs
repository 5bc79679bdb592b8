namespace Tailsim.Cli.Listing;

/// <summary>Declared keys as listings show them.</summary>
internal static class KeyText
{
    /// <summary>"shape (above 0), scale = 1 (above 0)".</summary>
    public static string Of(IEnumerable<Parameter> parameters) => string.Join(", ", parameters.Select(Of));

    private static string Of(Parameter parameter)
    {
        string byDefault = parameter.DefaultValue is { } value ? $" = {value.Exact}" : "";
        string range = parameter.Range == "" ? "" : $" ({parameter.Range})";
        return parameter.Name + byDefault + range;
    }
}
