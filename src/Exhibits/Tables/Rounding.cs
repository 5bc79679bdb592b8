namespace Tailsim.Exhibits.Tables;

/// <summary>Numbers rounded to what their Monte Carlo error supports.</summary>
internal static class Rounding
{
    /// <summary>"0.153 (0.004)": the error to one digit, or two if it starts with 1 or 2, and the value to the same place.</summary>
    public static string WithError(double value, double error, string errorPrefix = "")
    {
        if (!double.IsFinite(value) || !double.IsFinite(error) || error <= 1e-12 * Math.Abs(value))
        {
            return Numbers.Short(value);
        }

        int place = (int)Math.Floor(Math.Log10(error / 3) + 1e-12);
        int leading = (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(value), error)));
        int exponent = leading is >= 7 or <= -6 ? leading : 0;
        string Text(double number) =>
            Numbers.Fixed(
                Math.Round(number / Math.Pow(10, place), MidpointRounding.AwayFromZero) * Math.Pow(10, place - exponent),
                Math.Max(0, exponent - place)
            ) + (exponent == 0 ? "" : $"e{Numbers.Whole(exponent)}");
        return $"{Text(value)} ({errorPrefix}{Text(error)})";
    }

    public static string ForPeople(this TableEntry entry) =>
        entry.Label ?? entry.Text ?? WithError(entry.Number, entry.Error ?? double.NaN);
}
