using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;

namespace Tailsim.Exhibits.Layout;

/// <summary>The range of values that a panel of spreads shows. The panel has a note of what lies outside.</summary>
internal readonly record struct View(double Low, double High, bool IsLog)
{
    // An end is clipped only if showing it would lengthen the axis by more than this share.
    private const double Slack = 0.3;

    /// <summary>The references, and all values within the reach, in interquartile ranges, of any spread's quartiles.</summary>
    public static View Of(IEnumerable<ShownSpread> shown, double reach, bool isLog)
    {
        double Plotted(double value) => isLog ? Math.Log(value) : value;
        List<double> all = [];
        List<double> bulk = [];
        foreach (ShownSpread one in shown)
        {
            double[] values = [.. one.Spread.Ordered.Select(ranked => Plotted(ranked.Value)).Where(IsDrawable)];
            double[] references = [.. one.References.Select(Plotted).Where(IsDrawable)];
            double lower = Plotted(one.Spread.Quartiles.Low);
            double upper = Plotted(one.Spread.Quartiles.High);
            double margin = reach * (upper - lower);
            all.AddRange([.. values, .. references]);
            bulk.AddRange([.. values.Where(value => !(value < lower - margin || value > upper + margin)), .. references]);
        }

        double low = all.DefaultIfEmpty().Min();
        double high = all.DefaultIfEmpty().Max();
        double slack = bulk.Count == 0 ? 0 : Slack * (bulk.Max() - bulk.Min());
        if (slack > 0)
        {
            low = low < bulk.Min() - slack ? bulk.Min() : low;
            high = high > bulk.Max() + slack ? bulk.Max() : high;
        }

        // A tiny margin keeps the end values inside after rounding.
        return FromPlotted(low, high, isLog).Widened(below: 1e-6, above: 1e-6);
    }

    /// <summary>"37", or "≥37" for a lower bound; empty for none.</summary>
    public static string Words(Tally tally) => tally.Count == 0 ? "" : $"{(tally.IsExact ? "" : "≥")}{Numbers.Count(tally.Count)}";

    /// <summary>What a panel leaves out of a spread: "37 above 3.5 (largest 120), 5 undefined".</summary>
    public static string LeftOut(Spread spread, (Tally Tally, string Where) below, (Tally Tally, string Where) above) =>
        Titles.Join(
            below.Tally.Count == 0 ? "" : $"{Words(below.Tally)} {below.Where} (least {Prose.Number(spread.Least, 3)})",
            above.Tally.Count == 0 ? "" : $"{Words(above.Tally)} {above.Where} (largest {Prose.Number(spread.Largest, 3)})",
            spread.Undefined == 0 ? "" : $"{Numbers.Count(spread.Undefined)} undefined"
        );

    /// <summary>The view widened by these shares of its length. A view of length 0 gets a small margin.</summary>
    public View Widened(double below, double above)
    {
        double low = IsLog ? Math.Log(Low) : Low;
        double high = IsLog ? Math.Log(High) : High;
        if (high - low <= 1e-9 * Math.Abs(high) || high - low < 1e-290)
        {
            double margin = IsLog || Math.Abs(high) < 1e-280 ? 0.5 : 0.1 * Math.Abs(high);
            return FromPlotted(low - margin, high + margin, IsLog);
        }

        return FromPlotted(low - below * (high - low), high + above * (high - low), IsLog);
    }

    private static bool IsDrawable(double plotted) => Math.Abs(plotted) < 1e300;

    private static View FromPlotted(double low, double high, bool isLog) =>
        isLog ? new View(Math.Exp(low), Math.Exp(high), isLog) : new View(low, high, isLog);
}
