using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Verdicts;

/// <summary>The outcome of one comparison.</summary>
/// <param name="Comparison">The two sides.</param>
/// <param name="Sign">1 if it holds, −1 if it fails, and 0 if its interval allows both.</param>
/// <param name="Strength">The margin in favour of the claim, in standard errors.</param>
internal sealed record Evidence(Comparison Comparison, int Sign, double Strength)
{
    // Differences this small, relative to the values, are rounding.
    private const double Rounding = 1e-12;

    /// <summary>
    /// The interval of the difference has the half-width <paramref name="critical"/> errors, plus half a printed value's last digit.
    /// </summary>
    public static Evidence Weigh(Claim claim, Comparison comparison, double critical, SummaryTable summary)
    {
        double difference = comparison.Measured == comparison.Target ? 0 : comparison.Measured - comparison.Target;
        double error = Math.Sqrt(comparison.Error * comparison.Error + comparison.ExtraVariance);
        error *= LogScaleFactor(claim, comparison);
        double noise = double.IsFinite(difference) && difference != 0 ? Rounding * Math.Abs(comparison.Target) : 0;
        double halfWidth = critical * error + claim.PublishedRounding / 2;
        double ValueOf(Tolerance tolerance) => tolerance.At(summary, comparison.Pairs[0].Subject, comparison.Target);
        if (claim is { Relation: Relation.Equal, Within: null })
        {
            // Agreement within error confirms nothing when our own error is too wide to have shown a difference.
            bool isPrecise = comparison.Error == 0 || critical * comparison.Error <= ValueOf(claim.Resolution);
            double excess = Math.Abs(difference) - (halfWidth + noise);
            int agrees = SignOf(holds: excess <= 0 && isPrecise, fails: excess > 0);
            return new Evidence(comparison, agrees, -Math.Abs(difference) / (error + double.Epsilon));
        }

        double margin = claim.Relation switch
        {
            Relation.Less => -difference - noise,
            Relation.Greater => difference - noise,
            Relation.Equal => ValueOf(claim.Within!) - Math.Abs(difference) + noise + double.Epsilon,
            _ => Math.Abs(difference) - ValueOf(claim.Within!) - noise,
        };
        int sign = SignOf(holds: margin > halfWidth, fails: margin <= -halfWidth);
        return new Evidence(comparison, sign, margin / (error + double.Epsilon));
    }

    private static int SignOf(bool holds, bool fails) => (holds ? 1 : 0) - (fails ? 1 : 0);

    /// <summary>
    /// A variance or a mean loss that comes out low also has a low error, so against a fixed number it is judged on the log
    /// scale. That is the same as stretching its error by the logarithmic mean of the two sides over the measured one.
    /// </summary>
    private static double LogScaleFactor(Claim claim, Comparison comparison)
    {
        bool isAgainstFixed = claim.Other.Aggregates.Count == 0;
        bool arePositive = comparison is { Measured: > 0, Target: > 0 and < double.PositiveInfinity };
        double ratio = comparison.Target / comparison.Measured;
        return claim.Measure.IsLoss && isAgainstFixed && arePositive && ratio != 1 ? (ratio - 1) / Math.Log(ratio) : 1;
    }
}
