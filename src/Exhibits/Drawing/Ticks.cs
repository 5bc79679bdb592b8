using ScottPlot.TickGenerators;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Round numbers along an axis, written as in print and the same in every locale.</summary>
internal static class Ticks
{
    public static NumericManual For(AxisRange range, bool isVertical)
    {
        var ticks = new NumericManual();
        if (range.IsLog && range.Span >= 0.7)
        {
            AddPowers(ticks, range, namesTwoAndFive: range.Span < (isVertical ? 3 : 2.2));
            return ticks;
        }

        (double low, double high) = range.IsLog ? (Math.Pow(10, range.Low), Math.Pow(10, range.High)) : (range.Low, range.High);
        double power = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 8)));
        double step =
            power
            * ((high - low) / 8 / power) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        foreach (
            double value in Enumerable.Range(0, 10).Select(i => (Math.Ceiling(low / step) + i) * step + 0.0).Where(value => value <= high)
        )
        {
            bool plain = decimals <= 5 && step < 1e5 || value == 0;
            ticks.AddMajor(
                range.ToPlotted(value),
                (plain ? Numbers.Fixed(value, decimals <= 5 ? decimals : 0) : Scientific(value)).Replace('-', '−')
            );
        }

        return ticks;
    }

    private static void AddPowers(NumericManual ticks, AxisRange range, bool namesTwoAndFive)
    {
        int stride = (int)Math.Ceiling(range.Span / 7);
        for (int exponent = (int)Math.Floor(range.Low); exponent <= range.High; exponent++)
        {
            for (int digit = 1; digit < (stride == 1 ? 10 : 2); digit++)
            {
                double position = exponent + Math.Log10(digit);
                double value = digit * Math.Pow(10, exponent);
                if (exponent % stride == 0 && (digit == 1 || (namesTwoAndFive && digit is 2 or 5)))
                {
                    ticks.AddMajor(
                        position,
                        range is { Low: > -5, High: < 5 } ? Numbers.Fixed(value, Math.Max(0, -exponent)) : Scientific(value)
                    );
                }
                else
                {
                    ticks.AddMinor(position);
                }
            }
        }
    }

    private static string Scientific(double value)
    {
        int exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9);
        string mantissa = Numbers.Short(value / Math.Pow(10, exponent), 9);
        return (mantissa == "1" ? "" : mantissa + "×")
            + "10"
            + string.Concat(Numbers.Whole(exponent).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));
    }
}
