using ScottPlot.TickGenerators;
using Tailsim.Analysis.Spreads;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Round numbers along an axis, written as in print and the same in every locale.</summary>
internal static class Ticks
{
    private const int MaxSteps = 8;
    private const int MaxDecimals = 5;

    public static NumericManual For(AxisRange range, bool isVertical)
    {
        if (!range.IsLog || range.Span < 0.7)
        {
            return EvenSteps(range);
        }

        // Side by side, numbers such as 0.0002 need more room.
        double widestAcross = range.Low < -3.5 ? 1.5 : 2.2;
        return Powers(range, namesTwoAndFive: range.Span < (isVertical ? 3 : widestAcross));
    }

    private static NumericManual EvenSteps(AxisRange range)
    {
        double low = range.IsLog ? Math.Pow(10, range.Low) : range.Low;
        double high = range.IsLog ? Math.Pow(10, range.High) : range.High;
        double step = RoundSteps.AtLeast((high - low) / MaxSteps);
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        bool isPlain = decimals <= MaxDecimals && step < 1e5;
        var ticks = new NumericManual();
        for (int i = 0; i < MaxSteps + 2; i++)
        {
            // Adding 0 turns −0 into 0.
            double value = (Math.Ceiling(low / step) + i) * step + 0.0;
            if (value <= high)
            {
                string text = isPlain || value == 0 ? Numbers.Fixed(value, decimals <= MaxDecimals ? decimals : 0) : Scientific(value);
                ticks.AddMajor(range.ToPlotted(value), text.Replace('-', '−'));
            }
        }

        return ticks;
    }

    private static NumericManual Powers(AxisRange range, bool namesTwoAndFive)
    {
        int stride = (int)Math.Ceiling(range.Span / 7);
        int lastDigit = stride == 1 ? 9 : 1;
        bool isPlain = range is { Low: > -5, High: < 5 };
        var ticks = new NumericManual();
        for (int exponent = (int)Math.Floor(range.Low); exponent <= range.High; exponent++)
        {
            for (int digit = 1; digit <= lastDigit; digit++)
            {
                double position = exponent + Math.Log10(digit);
                double value = digit * Math.Pow(10, exponent);
                if (exponent % stride == 0 && (digit == 1 || (namesTwoAndFive && digit is 2 or 5)))
                {
                    ticks.AddMajor(position, isPlain ? Numbers.Fixed(value, Math.Max(0, -exponent)) : Scientific(value));
                }
                else
                {
                    ticks.AddMinor(position);
                }
            }
        }

        return ticks;
    }

    private static string Scientific(double value)
    {
        int exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9);
        string mantissa = Numbers.Short(value / Math.Pow(10, exponent), 9);
        string power = "10" + string.Concat(Numbers.Whole(exponent).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));
        return mantissa == "1" ? power : $"{mantissa}×{power}";
    }
}
