using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Survival Σ share·S(x) over the parts, whose shares are positive and add up to 1.</summary>
internal sealed class Mixture : Distribution
{
    private readonly (double Share, Distribution Distribution)[] parts;
    private readonly double lowest;
    private readonly double highest;

    // Only the parts that reach the endpoint shape the tail.
    private readonly Distribution[] reaching;

    public Mixture(IEnumerable<(double Share, Distribution Distribution)> parts)
    {
        this.parts = [.. parts];
        Distribution[] all = [.. this.parts.Select(part => part.Distribution)];
        lowest = all.Min(part => part.Quantile(1));
        highest = all.Max(part => part.Endpoint);
        reaching = [.. all.Where(part => Endpoints.Coincide(part.Endpoint, highest))];
    }

    /// <summary>The γ of the heaviest part. With a finite endpoint, that is the part with the lowest γ.</summary>
    public override double ExtremeValueIndex =>
        reaching.Select(part => part.ExtremeValueIndex).Aggregate(double.IsFinite(highest) ? Math.Min : Math.Max);

    public override double SecondOrderRho => reaching.Select(SecondOrderOf).Aggregate(Math.Max);

    public override WeibullTail? WeibullTail
    {
        get
        {
            WeibullTail[] tails = [.. reaching.Select(part => part.WeibullTail).OfType<WeibullTail>()];
            if (tails.Length < reaching.Length)
            {
                return null;
            }

            // The part's bias function does not carry over, since the mixture's also depends on the share.
            double theta = tails.Max(tail => tail.Theta);
            return new WeibullTail(theta, tails.Where(tail => tail.Theta == theta).Min(tail => tail.HazardScale));
        }
    }

    internal override bool HasAtoms => parts.Any(part => part.Distribution.HasAtoms);

    internal override bool MayHaveKinks => true;

    public override double Survival(double x)
    {
        if (x < lowest)
        {
            return 1;
        }

        double sum = 0;
        foreach ((double share, Distribution part) in parts)
        {
            sum += share * part.Survival(x);
        }

        return Math.Min(sum, 1);
    }

    public override double Quantile(double exceedance) =>
        exceedance switch
        {
            0 => highest,
            1 => lowest,
            _ => Bisection.Smallest(x => Survival(x) <= exceedance, Math.BitDecrement(lowest), highest),
        };

    /// <summary>The ρ that this part alone would give the mixture.</summary>
    private double SecondOrderOf(Distribution part)
    {
        double gamma = ExtremeValueIndex;
        double own = part.ExtremeValueIndex;
        if (reaching.Length == 1)
        {
            return part.SecondOrderRho;
        }

        // Among tails of γ = 0, the indices do not say which is the heaviest.
        if (gamma == 0 || double.IsNaN(gamma))
        {
            return reaching.All(other => other.SecondOrderRho == 0) ? 0 : double.NaN;
        }

        if (Math.Abs(own / gamma - 1) < 1e-12)
        {
            return part.SecondOrderRho;
        }

        // At the quantile for p, a lighter part's survival is of the order p^(γ/own).
        return own == 0 ? double.NegativeInfinity : 1 - gamma / own;
    }
}
