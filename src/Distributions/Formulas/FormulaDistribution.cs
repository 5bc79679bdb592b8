namespace Tailsim.Distributions.Formulas;

/// <summary>A distribution given by a user's formula, with the γ, ρ and θ that the user declared.</summary>
internal abstract class FormulaDistribution(DeclaredTail tail) : Distribution
{
    /// <summary>A formula must be finite down to this probability. Beyond it no draw is expected, and it may overflow.</summary>
    protected const double RarestDraw = 1e-18;

    public override double ExtremeValueIndex => tail.Gamma;

    public override double SecondOrderRho => tail.Rho;

    public override WeibullTail? WeibullTail => double.IsNaN(tail.Theta) ? null : new(tail.Theta, hazardScale: double.NaN);

    /// <summary>Detects every atom whose probability is 0.01 or more.</summary>
    internal override bool HasAtoms => Enumerable.Range(0, 100).Any(i => Quantile((i + 0.5) / 101) == Quantile((i + 0.501) / 101));

    internal override bool MayHaveKinks => true;

    /// <summary>The γ that the far tail shows, if it contradicts the declared γ; otherwise null.</summary>
    public double? IndexAgainstDeclared()
    {
        for (double hazard = 680; hazard > 8; hazard *= 0.8)
        {
            double quantile = Quantile(Math.Exp(-hazard));
            double rise = quantile - Quantile(Math.Exp(0.5 - hazard));
            if (double.IsFinite(rise) && rise > 1e-9 * Math.Abs(quantile) && Math.Abs(quantile) < 1e300)
            {
                // A local index that still changes may be far from its limit: the lognormal's falls only as 1/√hazard.
                double index = LocalIndex(hazard);
                double tolerance = 1e-3 + 4 * Math.Abs(index - LocalIndex(hazard / 2));
                return Math.Abs(index - tail.Gamma) > tolerance ? index : null;
            }
        }

        return null;
    }

    /// <summary>The value as text, with enough digits to differ from the neighbouring value in the message.</summary>
    protected static string Show(double value, double neighbour = double.NaN)
    {
        int digits = 4;
        while (digits < 17 && Numbers.Short(value, digits) == Numbers.Short(neighbour, digits))
        {
            digits++;
        }

        return double.IsNaN(value) ? "undefined" : Numbers.Short(value, digits);
    }

    /// <summary>Pickands's ratio, at the probability exp(−hazard) and two above it.</summary>
    private double LocalIndex(double hazard)
    {
        double step = hazard / 8;
        double top = Quantile(Math.Exp(-hazard));
        double middle = Quantile(Math.Exp(step - hazard));
        double bottom = Quantile(Math.Exp(2 * step - hazard));
        return Math.Log((top - middle) / (middle - bottom)) / step;
    }
}
