namespace Tailsim.Estimators.SecondOrder;

/// <summary>Finds ρ̂ and β̂ at k₁ = ⌊n₊^power⌋, once per sample for all the estimators and rules with the same keys.</summary>
internal sealed class SecondOrderFitter(SecondOrderKeys keys)
{
    private readonly RhoStatistic statistic = new();

    public static SharedTable<SecondOrderKeys, SecondOrderFit> Fits { get; } = new();

    public SecondOrderFit Fit(RankedSample sample)
    {
        Dictionary<SecondOrderKeys, SecondOrderFit> known = Fits.Of(sample);
        if (!known.TryGetValue(keys, out SecondOrderFit? fit))
        {
            fit = Compute(sample.Original);
            known[keys] = fit;
        }

        return fit;
    }

    private SecondOrderFit Compute(RankedSample sample)
    {
        int n = sample.Positives;
        int k1 = Math.Min((int)Math.Pow(n, keys.Power), n - 1);
        double rho = keys.Rho ?? EstimateRho(sample, k1);
        if (double.IsNaN(rho))
        {
            return new SecondOrderFit(rho, rho, n);
        }

        double beta = k1 < 2 ? Causes.Encode(Cause.TooFewValues) : new BetaStatistic(rho).At(k1, n, sample.LogSpacings([k1]));
        return new SecondOrderFit(rho, beta, n);
    }

    private double EstimateRho(RankedSample sample, int k1)
    {
        if (k1 < 1)
        {
            return Causes.Encode(Cause.TooFewValues);
        }

        double rho = statistic.Along(sample, [k1], keys.Tau ?? statistic.SteadierTau(sample))[0];

        // Every formula that takes ρ̂ divides by it, or by something that vanishes with it.
        return rho == 0 ? Causes.Encode(Cause.ZeroDenominator) : rho;
    }
}
