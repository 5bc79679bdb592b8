using Tailsim.Numerics;

namespace Tailsim.Distributions.Formulas;

/// <summary>A distribution given by P(X &gt; x) between two ends, either of which may be infinite.</summary>
internal sealed class SurvivalFormula : FormulaDistribution
{
    private const double Slack = 1e-9;

    private readonly Func<double, double> formula;
    private readonly double lower;
    private readonly double upper;
    private readonly double firstDefined;
    private readonly double endpoint;

    /// <exception cref="ArgumentException">The formula is not a survival function.</exception>
    public SurvivalFormula(Func<double, double> formula, double lower, double upper, DeclaredTail tail)
        : base(tail)
    {
        this.formula = formula;
        this.lower = lower;
        this.upper = upper;
        double[] points = [.. AllMagnitudes().SkipWhile(x => double.IsNaN(formula(x)))];
        if (points.Length == 0)
        {
            throw new ArgumentException("it is not finite at any x between lower and upper; check its values and both ends");
        }

        firstDefined = points[0];
        CheckStart(points.Last(x => !double.IsNaN(formula(x))));
        Scan(points);
        CheckEnd(points.Last(x => double.IsFinite(formula(x))));
        Scan(AcrossTheBody());
        endpoint = FindEndpoint();
    }

    public override double Survival(double x)
    {
        if (x < firstDefined || x >= upper)
        {
            return x < firstDefined ? 1 : 0;
        }

        // Far out, overflow can leave 0·∞.
        double value = formula(x);
        return double.IsFinite(value) ? Math.Clamp(value, 0, 1) : 0;
    }

    public override double Quantile(double exceedance) =>
        exceedance switch
        {
            0 => endpoint,
            1 => lower,
            _ => Bisection.Smallest(x => Survival(x) <= exceedance, lower, upper),
        };

    /// <summary>True if the gap from 0 or 1 at a finite end comes only from rounding that end, which (1 − x/3)^0.1 magnifies.</summary>
    private static bool IsRounding(Func<double, double> missing, double x, double inwards) =>
        Math.Abs(missing(x)) <= Slack || (missing(x) > 0 && missing(x) < missing(x + inwards * 1e-10 * Math.Abs(x)) / 1.5);

    private static string At(double x) => Math.Abs(x) > 1e299 ? $"as x nears {(x < 0 ? "−∞" : "∞")}" : $"at x = {Show(x)}";

    /// <summary>Ascending points at every distance from 0 and from each end.</summary>
    private IEnumerable<double> AllMagnitudes()
    {
        SortedSet<double> points = [lower, 0, upper];
        for (double distance = 1e-300; distance < 1e300; distance *= distance is > 1e-20 and < 1e20 ? 1.1 : 4)
        {
            points.UnionWith([-distance, distance, lower + distance, upper - distance]);
        }

        return points.Where(x => double.IsFinite(x) && x >= lower && x <= upper);
    }

    /// <summary>Ascending points, evenly spaced between quantiles, for a distribution that is narrow beside its location.</summary>
    private IEnumerable<double> AcrossTheBody()
    {
        const int Steps = 400;
        double[] probabilities = [1 - 1e-6, 0.99, 0.9, 0.5, 0.1, 0.01, 1e-4, 1e-8];
        double[] marks = [.. probabilities.Select(Quantile)];
        return marks
            .Zip(marks.Skip(1))
            .SelectMany(pair => Enumerable.Range(0, Steps).Select(i => pair.First + (pair.Second - pair.First) * i / Steps))
            .Order();
    }

    private void CheckStart(double last)
    {
        if (IsRounding(x => 1 - formula(x), firstDefined, inwards: 1))
        {
            return;
        }

        string advice = double.IsFinite(lower) ? "move lower to where it is 1" : "add the key lower, the x at which it is 1";
        if (Math.Abs(formula(last) - 1) <= Slack)
        {
            advice = "if this is the distribution function, write 1 - (…)";
        }

        throw new ArgumentException(
            $"it must start from 1, but is {Show(formula(firstDefined), 1)} {At(firstDefined)}; it is P(X > x), so {advice}"
        );
    }

    private void CheckEnd(double last)
    {
        bool vanishes = double.IsFinite(upper) ? IsRounding(formula, last, inwards: -1) : formula(last) <= RarestDraw;
        if (!vanishes)
        {
            string advice = double.IsFinite(upper)
                ? "move upper to where it is 0, or cut the sample off with the key truncation"
                : "some values would not be finite, so make it fall faster";
            throw new ArgumentException($"it must fall to 0, but is {Show(formula(last))} {At(last)}; {advice}");
        }
    }

    private void Scan(IEnumerable<double> points)
    {
        const string Advice = "fix it there, or set lower and upper to the ends of the population";
        double before = lower;
        double smallest = 1 + Slack;
        foreach (double x in points)
        {
            double value = formula(x);
            if (!double.IsFinite(value) && (smallest <= RarestDraw || Endpoints.Coincide(x, upper)))
            {
                continue;
            }

            if (!double.IsFinite(value))
            {
                throw new ArgumentException($"it is not finite at x = {Show(x)}, where it is {Show(value)}; {Advice}");
            }

            if (value < -Slack)
            {
                throw new ArgumentException($"it is {Show(value)} at x = {Show(x, before)}, which is not a probability; {Advice}");
            }

            if (value > smallest + 1e-10 * Math.Abs(smallest) + 1e-15)
            {
                throw new ArgumentException(
                    $"it is not monotone: it rises from {Show(smallest, value)} at x = {Show(before, x)} to {Show(value, smallest)} at "
                        + $"x = {Show(x, before)}; {Advice}"
                );
            }

            if (value <= smallest)
            {
                smallest = value;
                before = x;
            }
        }
    }

    /// <summary>The upper endpoint. It is below upper for a formula such as max(0, 1 − x), but not for one that underflows to 0.</summary>
    private double FindEndpoint()
    {
        double zero = Bisection.Smallest(x => Survival(x) == 0, lower, upper);
        double last = Survival(Math.BitDecrement(zero));
        double nearby = Survival(zero - 1e-6 * (zero - Quantile(0.5)));
        bool isItsEnd = last > 1e-12 || nearby > 100 * last;
        return isItsEnd && !Endpoints.Coincide(zero, upper) ? zero : upper;
    }
}
