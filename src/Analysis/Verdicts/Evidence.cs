using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Verdicts;

/// <summary>The outcome of one comparison.</summary>
/// <param name="Comparison">The two sides.</param>
/// <param name="Sign">1 if it holds, −1 if it fails, and 0 if its interval allows both.</param>
/// <param name="Strength">The margin in favour of the claim, in standard errors at the scenario's own number of replicates.</param>
internal sealed record Evidence(Comparison Comparison, int Sign, double Strength)
{
    // Differences this small, relative to the values, are rounding.
    private const double Rounding = 1e-12;

    /// <summary>
    /// The interval of the difference extends <paramref name="critical"/> errors to each side, and half a printed value's last digit.
    /// </summary>
    public static Evidence Weigh(Claim claim, Comparison comparison, double critical, SummaryTable summary)
    {
        double difference = comparison.Measured == comparison.Target ? 0 : comparison.Measured - comparison.Target;
        double error = Math.Sqrt(comparison.Error * comparison.Error + comparison.ExtraVariance);
        double logFactor = LogScaleFactor(claim, comparison);
        double Reach(double allowance) => critical * error * (logFactor + Math.Max(0, allowance)) + claim.PublishedRounding / 2;
        double low = difference - Reach(-comparison.SkewAllowance);
        double high = difference + Reach(comparison.SkewAllowance);

        // The interval's smallest and largest distances from 0. The smallest is negative if the interval contains 0.
        double near = Math.Max(low, -high);
        double far = Math.Max(high, -low);
        double noise = double.IsFinite(difference) && difference != 0 ? Rounding * Math.Abs(comparison.Target) : 0;
        double ValueOf(Tolerance tolerance) => tolerance.At(summary, comparison.Pairs[0].Subject, comparison.Target);
        double within = (claim.Within is null ? 0 : ValueOf(claim.Within)) + noise;

        // Agreement within error confirms nothing when our own error is too wide to have shown a difference.
        double ownReach = critical * comparison.Error * (1 + Math.Abs(comparison.SkewAllowance));
        bool IsPrecise() => comparison.Error == 0 || ownReach <= ValueOf(claim.Resolution);
        (bool holds, bool fails, double margin) = claim.Relation switch
        {
            Relation.Less => (high < -noise, low >= -noise, -difference - noise),
            Relation.Greater => (low > noise, high <= noise, difference - noise),
            Relation.Equal when claim.Within is null => (near <= noise && IsPrecise(), near > noise, -Math.Abs(difference)),
            Relation.Equal => (far <= within, near > within, within - Math.Abs(difference) + double.Epsilon),
            _ => (near > within, far <= within, Math.Abs(difference) - within),
        };
        double growth = Math.Max(1, (double)comparison.Replicates / comparison.Pairs[0].Subject.Setting.Replicates);
        double strength = margin / (error * logFactor * Math.Sqrt(growth) + double.Epsilon);
        return new Evidence(comparison, (holds ? 1 : 0) - (fails ? 1 : 0), strength);
    }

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
