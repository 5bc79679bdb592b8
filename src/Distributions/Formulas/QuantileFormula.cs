using Tailsim.Numerics;

namespace Tailsim.Distributions.Formulas;

/// <summary>A distribution given by the value that is exceeded with probability p.</summary>
internal sealed class QuantileFormula : FormulaDistribution
{
    private const double MaxChecked = 1 - 1e-12;

    private readonly Func<double, double> formula;
    private readonly double rarestFinite;
    private readonly double lowest;
    private readonly double highest;

    /// <exception cref="ArgumentException">The formula is not a quantile function.</exception>
    public QuantileFormula(Func<double, double> formula, DeclaredTail tail)
        : base(tail)
    {
        this.formula = formula;
        CheckDirection();
        rarestFinite = Scan();
        lowest = formula(1) <= formula(MaxChecked) ? formula(1) : formula(MaxChecked);
        highest = Limit();
    }

    public override double Survival(double x) => x < lowest ? 1 : Exceedance(x);

    public override double Quantile(double exceedance)
    {
        if (exceedance < rarestFinite)
        {
            return highest;
        }

        double value = formula(exceedance);
        return exceedance == 1 || (exceedance > MaxChecked && !double.IsFinite(value)) ? lowest : value;
    }

    /// <summary>The probabilities to check, descending: evenly spaced in the body, and geometrically towards both ends.</summary>
    private static IEnumerable<double> Probabilities()
    {
        const int Body = 4000;
        for (double rest = 1 - MaxChecked; rest < 0.01; rest *= 1.1)
        {
            yield return 1 - rest;
        }

        for (int i = Body * 99 / 100; i > Body / 100; i--)
        {
            yield return (double)i / Body;
        }

        for (double p = 0.01; p > 1e-307; p *= p > RarestDraw ? 0.98 : 0.5)
        {
            yield return p;
        }
    }

    private double Exceedance(double x) => x >= highest ? 0 : Bisection.Smallest(p => Quantile(p) <= x, 0, 1);

    private void CheckDirection()
    {
        if (formula(0.1) < formula(0.5) && formula(0.5) < formula(0.9))
        {
            throw new ArgumentException(
                $"it is not monotone the right way: it rises from {Show(formula(0.1))} at p = 0.1 to {Show(formula(0.9))} at p = 0.9. "
                    + "p is the probability of exceeding the value, so write (1 - p) for each p"
            );
        }

        if (formula(RarestDraw) == formula(MaxChecked) && double.IsFinite(formula(0.5)) && formula(0.5) == formula(RarestDraw))
        {
            throw new ArgumentException($"it is {Show(formula(0.5))} at every p; write the value that is exceeded with probability p");
        }
    }

    /// <summary>Checks that the formula is finite and monotone. Returns the smallest probability at which it can be evaluated.</summary>
    private double Scan()
    {
        double spread = Math.Abs(formula(0.25) - formula(0.75));
        double before = 1;
        double largest = double.NegativeInfinity;
        foreach (double p in Probabilities())
        {
            double value = formula(p);
            bool falls = value < largest - 1e-12 * Math.Abs(largest) - 1e-15 * spread;
            if (p < RarestDraw && (!double.IsFinite(value) || (falls && value == 0)))
            {
                return before;
            }

            if (!double.IsFinite(value))
            {
                string advice = p < 1e-14 ? "rewrite it so that nothing overflows and 1 - p is not formed (see log1p and expm1)" : "fix it";
                throw new ArgumentException(
                    $"it is not finite at p = {Show(p, 1)}, where it is {Show(value)}; it must be a number for all p in (0, 1), so {advice}"
                );
            }

            if (falls)
            {
                throw new ArgumentException(
                    $"it is not monotone: it rises from {Show(value, largest)} at p = {Show(p, before)} to {Show(largest, value)} at "
                        + $"p = {Show(before, p)}; the value exceeded with probability p must fall as p grows, so fix it there"
                );
            }

            if (value >= largest)
            {
                largest = value;
                before = p;
            }
        }

        return before;
    }

    /// <summary>The value at p = 0, also where the formula is 0·∞ there.</summary>
    private double Limit()
    {
        double last = formula(rarestFinite);
        if (formula(0) >= last)
        {
            return formula(0);
        }

        return Endpoints.Coincide(last, formula(Math.Sqrt(rarestFinite))) ? last : double.PositiveInfinity;
    }
}
