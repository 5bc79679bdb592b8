using System.Globalization;

namespace Tailsim;

/// <summary>Numbers as text and back, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>The number with round-trip digits. NaN is empty, and infinities are written as R reads them.</summary>
    public static string Exact(double value) => Special(value) ?? value.ToString("R", CultureInfo.InvariantCulture);

    public static double FromExact(ReadOnlySpan<char> text) =>
        text switch
        {
            "" => double.NaN,
            "Inf" => double.PositiveInfinity,
            "-Inf" => double.NegativeInfinity,
            _ => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture),
        };

    /// <summary>The number to a few significant digits, for display. Below a billion, all digits before the point are kept.</summary>
    public static string Short(double value, int digits = 4)
    {
        if (Special(value) is { } special)
        {
            return special;
        }

        double size = Math.Abs(value);
        string format = size < 1e9 && size >= Math.Pow(10, digits) - 0.5 ? "F0" : $"G{digits}";
        return (value + 0.0)
            .ToString(format, CultureInfo.InvariantCulture)
            .Replace("E-0", "e-", StringComparison.Ordinal)
            .Replace("E+0", "e", StringComparison.Ordinal)
            .Replace("E+", "e", StringComparison.Ordinal)
            .Replace('E', 'e');
    }

    /// <summary>The number with this many decimals. A result of zero has no minus sign.</summary>
    public static string Fixed(double value, int decimals)
    {
        string text = value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-');
    }

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The number with thousands separators, for display.</summary>
    public static string Count(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A count with its noun: "1 row", "2,000 rows".</summary>
    public static string Count(long value, string noun) => $"{Count(value)} {noun}{(value == 1 ? "" : "s")}";

    public static string Bytes(double bytes) =>
        bytes switch
        {
            < 1e6 => $"{Short(Math.Ceiling(bytes / 1e3), 3)} kB",
            < 1e9 => $"{Short(bytes / 1e6, 3)} MB",
            < 1e12 => $"{Short(bytes / 1e9, 3)} GB",
            _ => $"{Short(bytes / 1e12, 3)} TB",
        };

    public static string Duration(double seconds) =>
        seconds switch
        {
            < 10 => $"{Short(Math.Max(Math.Round(seconds, 1), 0.1))} s",
            < 120 => $"{Short(Math.Round(seconds))} s",
            < 7200 => $"{Short(Math.Round(seconds / 60))} min",
            _ => $"{Short(seconds / 3600, 2)} h",
        };

    /// <summary>Reads a finite number such as 0.5, 1e4 or 2/3.</summary>
    public static bool TryParse(string text, out double value)
    {
        int slash = text.IndexOf('/', StringComparison.Ordinal);
        double denominator = 1;
        bool parsed =
            TryParsePlain(slash < 0 ? text : text[..slash], out value)
            && (slash < 0 || TryParsePlain(text[(slash + 1)..], out denominator));
        value /= denominator;
        return parsed && double.IsFinite(value);
    }

    // Text copied from a paper has the typographic minus sign.
    private static bool TryParsePlain(string text, out double value) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static string? Special(double value) =>
        value switch
        {
            double.NaN => "",
            double.PositiveInfinity => "Inf",
            double.NegativeInfinity => "-Inf",
            _ => null,
        };
}
