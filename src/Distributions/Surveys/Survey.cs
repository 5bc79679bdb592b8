using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Surveys;

/// <summary>A survey plan (Bertail, Chautru and Clémençon 2015), and what theory says of it.</summary>
internal sealed class Survey(
    DesignKind design,
    Distribution auxiliary,
    Copula copula,
    InclusionRule inclusion,
    double fraction,
    double floor
)
{
    private readonly QuantileTable auxiliaryQuantiles = new(auxiliary);

    public DesignKind Design => design;

    public Copula Copula => copula;

    /// <summary>The expected share of the population that is sampled.</summary>
    public double Fraction => inclusion.TakesFraction ? fraction : (1 + floor * floor) / 2;

    /// <summary>The survey paper's K*(N) for a generalised Pareto population, as printed; NaN unless γ &gt; 0.</summary>
    public static double KStar(double populationSize, double gamma)
    {
        double logPower = 2 * gamma * Math.Log(populationSize) + Math.Log(gamma * gamma * gamma * (1 + gamma) * (1 + gamma) / 2);
        return gamma > 0 ? Math.Floor(Math.Exp(logPower / (2 * gamma + 1)) * (1 + 1e-13)) : double.NaN;
    }

    public double AuxiliaryAt(double v) => auxiliaryQuantiles.At(LevelOf(v));

    /// <summary>Why this survey is impossible for a population of this size, with advice; null if it is possible.</summary>
    public string? Impossibility(int populationSize)
    {
        if (inclusion == InclusionRule.Optimal && !copula.HasDensity)
        {
            return "optimal inclusion needs a copula with a density, and the comonotone one has none; "
                + "set copula to clayton, frank or independent";
        }

        if (inclusion == InclusionRule.Proportional && auxiliary.Quantile(1) < 0)
        {
            return "proportional inclusion needs an auxiliary variable that is never negative; "
                + "choose one whose lower endpoint is 0 or more";
        }

        if (inclusion.TakesFraction && floor > fraction)
        {
            return $"with every probability at least {Numbers.Short(floor)}, their mean cannot be {Numbers.Short(fraction)}; "
                + "lower floor or raise fraction";
        }

        double size = Fraction * populationSize;
        return size < 1.5
            ? $"the sample would have {Numbers.Short(size)} units, and an estimate needs at least 2; raise n or fraction"
            : null;
    }

    /// <summary>The Poisson probabilities of units whose values have these levels −log F(x).</summary>
    public void Probabilities(ReadOnlySpan<double> levels, ref RandomStream stream, Span<double> p)
    {
        bool isRandom = copula.HasDensity;
        for (int i = 0; i < p.Length; i++)
        {
            double own = Math.Exp(-levels[i]);
            double percentile = isRandom ? copula.Partner(own, stream.NextUniform()) : own;
            p[i] = Math.Clamp(percentile, 1e-16, 1 - 1e-16);
        }

        ToSizes(p);
        double scale = Scale(p, []);
        foreach (ref double size in p)
        {
            size = Clip(scale * size);
        }
    }

    /// <summary>σ_p² = ∫c(v)/p(v)dv, the factor by which the design inflates the variance of the Hill estimator.</summary>
    public double VarianceInflation()
    {
        // The trapezoid rule in logit(v), which resolves both ends.
        const double Step = 0.001;
        const double Reach = 25;
        double[] v = [.. Enumerable.Range(0, (int)(2 * Reach / Step) + 1).Select(i => 1 / (1 + Math.Exp(Reach - i * Step)))];
        double[] mass = [.. v.Select(x => x * (1 - x) * Step)];
        double[] sizes = [.. v.Select(x => inclusion.Size(this, x))];
        double scale = Scale(sizes, mass);
        if (!copula.HasDensity)
        {
            return 1 / Clip(scale * inclusion.Size(this, 1));
        }

        double Term(int i) => mass[i] * copula.TopDensity(v[i]) / Clip(scale * sizes[i]);

        // Towards v = 0 the terms go as a power of v. If they fall, the rest is a geometric series.
        double decay = Math.Log(Term((int)(1 / Step)) / Term(0));
        double rest = decay > 1e-3 ? Term(0) / Elementary.Expm1(decay * Step) : double.PositiveInfinity;
        return Enumerable.Range(0, v.Length).Sum(Term) + (Term(0) == 0 ? 0 : rest);
    }

    private static double LevelOf(double percentile) => Math.Abs(Math.Log(percentile));

    private void ToSizes(Span<double> percentiles)
    {
        // Without a density the copula is comonotone: the units stay ranked, and the table can take them by vectors.
        bool byVectors = inclusion == InclusionRule.Proportional && !copula.HasDensity;
        foreach (ref double v in percentiles)
        {
            v = byVectors ? LevelOf(v) : inclusion.Size(this, v);
        }

        if (byVectors)
        {
            auxiliaryQuantiles.ToValues(percentiles);
        }
    }

    private double Clip(double p) => Math.Clamp(p, floor, 1);

    /// <summary>The λ at which the clipped probabilities average the fraction, under these masses or equal ones.</summary>
    private double Scale(ReadOnlySpan<double> sizes, ReadOnlySpan<double> mass)
    {
        if (!inclusion.TakesFraction)
        {
            return 1;
        }

        // The mean is piecewise linear in λ: Newton's step is exact on the last piece, and bisection guards it.
        double low = 0;
        double high = double.PositiveInfinity;
        double scale = fraction;
        for (int iteration = 0; iteration < 2200; iteration++)
        {
            (double mean, double slope, double total) = ExcessAt(scale, sizes, mass);
            if (Math.Abs(mean) <= 1e-13 * fraction * total || high - low <= 1e-15 * low)
            {
                break;
            }

            low = mean < 0 ? scale : low;
            high = mean < 0 ? high : scale;
            double newton = scale - mean / slope;
            double bisection = double.IsFinite(high) ? (low + high) / 2 : 2 * low;
            scale = newton > low && newton < high ? newton : bisection;
        }

        return scale;
    }

    /// <summary>By how much the clipped probabilities exceed the fraction in all, the slope of that in λ, and the total mass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private (double Excess, double Slope, double Mass) ExcessAt(double scale, ReadOnlySpan<double> sizes, ReadOnlySpan<double> mass)
    {
        double min = floor;
        double wanted = fraction;
        double excess = 0;
        double slope = 0;
        double total = 0;
        for (int i = 0; i < sizes.Length; i++)
        {
            double weight = i < mass.Length ? mass[i] : 1;
            double p = scale * sizes[i];
            total += weight;
            excess += weight * (Math.Clamp(p, min, 1) - wanted);
            slope += p >= min && p < 1 ? weight * sizes[i] : 0;
        }

        return (excess, slope, total);
    }
}
