namespace Tailsim.Estimators.Gamma;

internal enum MomentCombination
{
    Hill,
    Moment,
    Type1,
    Type2,
}

internal enum CensoringTreatment
{
    None,
    Efg,
    KaplanMeier,
    Leurgans,
}

/// <summary>
/// The sixteen estimators of γ from the moments M_a of the log-excesses: four ways to combine the moments by four
/// treatments of censoring (Worms and Worms 2015).
/// </summary>
internal sealed class MomentEstimator(MomentCombination combination, CensoringTreatment treatment, double alpha) : ThresholdEstimator
{
    // A denominator of order 1 that comes out smaller than this is rounding noise, as when one value has all the weight.
    private const double Noise = 1e-12;

    private readonly LogExcessMoments moments = new(
        treatment,
        combination switch
        {
            MomentCombination.Hill => [1],
            MomentCombination.Moment => [1, 2],
            MomentCombination.Type1 => [alpha, alpha + 1, alpha + 2],
            _ => [1, alpha, alpha + 1],
        }
    );

    public static IEnumerable<EstimatorDefinition> Definitions =>
        Enum.GetValues<MomentCombination>()
            .SelectMany(combination => Enum.GetValues<CensoringTreatment>().Select(treatment => Define(combination, treatment)));

    /// <summary>g = 1 − ½/(1 − M₁²/M₂), the negative part of γ; NaN at a zero denominator.</summary>
    public static double NegativePart(double m1, double m2) => 1 - 0.5 / UnlessNoise(1 - m1 * m1 / m2);

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<int> observed = sample.ObservedCounts(grid);
        moments.Compute(sample, grid);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            double share = treatment == CensoringTreatment.Efg ? (double)observed[k] / k : 1;
            double gamma = Combine(moments.At(i)) / share;
            if (share == 0 || double.IsNaN(gamma))
            {
                bool noWeight = observed[k] == 0 && treatment is CensoringTreatment.Efg or CensoringTreatment.KaplanMeier;
                path.SetUndefined(i, noWeight ? Cause.AllCensored : Cause.ZeroDenominator);
            }
            else
            {
                path.Set(i, gamma, HasFormula(combination, treatment) ? StandardError(gamma, k, share) : double.NaN);
            }
        }
    }

    private static double UnlessNoise(double denominator) => Math.Abs(denominator) > Noise ? denominator : double.NaN;

    private static bool HasFormula(MomentCombination combination, CensoringTreatment treatment) =>
        combination is MomentCombination.Hill or MomentCombination.Moment && treatment is CensoringTreatment.None or CensoringTreatment.Efg;

    private static EstimatorDefinition Define(MomentCombination combination, CensoringTreatment treatment)
    {
        const string Worms = "Worms and Worms (2015)";
        (string name, string summary, string source) = combination switch
        {
            MomentCombination.Hill => ("hill", "Mean log-excess, for γ > 0", "Hill (1975)"),
            MomentCombination.Moment => ("moment", "From the first two moments of the log-excesses", "Dekkers, Einmahl and de Haan (1989)"),
            MomentCombination.Type1 => ("moment-type1", "From the moments alpha to alpha + 2, for γ < 0", Worms),
            _ => ("moment-type2", "From the moments 1, alpha and alpha + 1, for γ < 0", Worms),
        };
        (string suffix, summary, source) = treatment switch
        {
            CensoringTreatment.None => ("", summary, source),
            CensoringTreatment.Efg => ("-efg", $"{name}, divided by the uncensored share", "Einmahl, Fils-Villetard and Guillou (2008)"),
            CensoringTreatment.KaplanMeier => ("-km", $"{name} with Kaplan–Meier weights", Worms),
            _ => ("-leurgans", $"{name} with Leurgans weights", Worms),
        };
        (string group, GammaRange range) = combination switch
        {
            MomentCombination.Hill => (EstimatorGroups.HeavyTails, GammaRange.Positive),
            MomentCombination.Moment => (EstimatorGroups.AnyTail, GammaRange.Any),
            _ => (EstimatorGroups.BoundedTails, GammaRange.Negative),
        };
        return new(name + suffix, Target.ExtremeValueIndex, keys => new MomentEstimator(combination, treatment, keys.Find("alpha") ?? 1))
        {
            Summary = summary,
            Source = source,
            PaperName = PaperName(combination, treatment),
            Group = treatment == CensoringTreatment.None ? group : EstimatorGroups.Censored,
            IsFor = range,
            FailsUnderFixedLimit = treatment != CensoringTreatment.None && name + suffix != "hill-efg",
            Parameters = combination is MomentCombination.Type1 or MomentCombination.Type2
                ? [new("alpha", "The order of the moments") { AtLeast = 1, Default = 2 }]
                : [],
            Interval = HasFormula(combination, treatment) ? IntervalKind.Formula : IntervalKind.RowBootstrap,
            UsesStatus = treatment != CensoringTreatment.None,
            ReadsOnlyTop = true,
            Cost = 20,
        };
    }

    private static string PaperName(MomentCombination combination, CensoringTreatment treatment)
    {
        string name = combination switch
        {
            MomentCombination.Hill => "Hill",
            MomentCombination.Moment => "Moment",
            MomentCombination.Type1 => "Type 1 moment",
            _ => "Type 2 moment",
        };
        return treatment switch
        {
            CensoringTreatment.None => name,
            CensoringTreatment.Efg => $"{name} (EFG)",
            CensoringTreatment.KaplanMeier => $"{name} (KM)",
            _ => $"{name} (Leurgans)",
        };
    }

    private double Combine(ReadOnlySpan<double> m)
    {
        switch (combination)
        {
            case MomentCombination.Hill:
                return m[0];
            case MomentCombination.Moment:
                return m[0] + NegativePart(m[0], m[1]);
            case MomentCombination.Type1:
                double v = 1 - (alpha + 2) / (alpha + 1) * (m[1] / m[0]) * (m[1] / m[2]);
                return 1 / UnlessNoise(1 / UnlessNoise(v) + alpha + 1);
            default:
                double r = m[0] * m[1] / m[2];
                return (1 - (alpha + 1) * r) / ((alpha + 1) * UnlessNoise(1 - r));
        }
    }

    private double StandardError(double gamma, int k, double share)
    {
        if (combination == MomentCombination.Hill)
        {
            return gamma / Math.Sqrt(k * share);
        }

        double g = gamma * share;
        double v = g >= 0 ? 1 + g * g : (1 - g) * (1 - g) * (1 - 2 * g) * (1 - g + 6 * g * g) / ((1 - 3 * g) * (1 - 4 * g));
        return Math.Sqrt((v + gamma * gamma * share * (1 - share)) / k) / share;
    }
}
