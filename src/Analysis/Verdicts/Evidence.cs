using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Verdicts;

/// <summary>What one comparison says of its claim.</summary>
/// <param name="Comparison">The two sides.</param>
/// <param name="Sign">1 if it holds, −1 if it fails, and 0 if its interval allows both.</param>
/// <param name="Strength">In standard errors; the higher, the more it speaks for the claim.</param>
internal sealed record Evidence(Comparison Comparison, int Sign, double Strength)
{
    // Differences this small, relative to the values, are rounding.
    private const double Rounding = 1e-12;

    /// <summary>
    /// The interval of the difference reaches <paramref name="critical"/> errors to each side, and half a printed value's last digit.
    /// </summary>
    public static Evidence Weigh(Claim claim, Comparison comparison, double critical, SummaryTable summary)
    {
        double difference = comparison.Measured == comparison.Target ? 0 : comparison.Measured - comparison.Target;
        double error = Math.Sqrt(comparison.Error * comparison.Error + comparison.PublishedVariance);
        error *= LogScaleFactor(claim, comparison, summary);
        double noise = double.IsFinite(difference) && difference != 0 ? Rounding * Math.Abs(comparison.Target) : 0;
        double reach = critical * error + claim.PublishedRounding / 2;
        double ValueOf(Tolerance tolerance) => tolerance.At(summary, comparison.Pairs[0].Subject, comparison.Target);
        if (claim is { Relation: Relation.Equal, Within: null })
        {
            // Agreement within error confirms nothing when our own error is too wide to have shown a difference.
            bool isSharp = comparison.Error == 0 || critical * comparison.Error <= ValueOf(claim.Resolution);
            int agrees = SignOf(holds: Math.Abs(difference) <= reach + noise && isSharp, fails: Math.Abs(difference) > reach + noise);
            return new Evidence(comparison, agrees, -Math.Abs(difference) / (error + double.Epsilon));
        }

        double margin = claim.Relation switch
        {
            Relation.Less => -difference - noise,
            Relation.Greater => difference - noise,
            Relation.Equal => ValueOf(claim.Within!) - Math.Abs(difference) + noise + double.Epsilon,
            _ => Math.Abs(difference) - ValueOf(claim.Within!) - noise,
        };
        return new Evidence(comparison, SignOf(holds: margin > reach, fails: margin <= -reach), margin / (error + double.Epsilon));
    }

    private static int SignOf(bool holds, bool fails) => (holds ? 1 : 0) - (fails ? 1 : 0);

    /// <summary>
    /// A variance or a mean loss that comes out low also has a low error, so against a fixed number it is judged on the log
    /// scale. That is the same as stretching its error by the logarithmic mean of the two sides over the measured one.
    /// </summary>
    private static double LogScaleFactor(Claim claim, Comparison comparison, SummaryTable summary)
    {
        bool isLoss =
            claim.Measure.Names.Intersect(summary.MeasuresWithError).ToArray() is [var measure]
            && (measure is "variance" or "mse" or "rmse" || summary.Measures.FindOwn(measure) is { IsMeanLoss: true });
        bool isAgainstFixed = !claim.Other.Names.Intersect(summary.MeasuresWithError).Any();
        bool arePositive = comparison is { Measured: > 0, Target: > 0 and < double.PositiveInfinity };
        double ratio = comparison.Target / comparison.Measured;
        return isLoss && isAgainstFixed && arePositive && ratio != 1 ? (ratio - 1) / Math.Log(ratio) : 1;
    }
}
