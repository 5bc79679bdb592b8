using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Verdicts;

/// <summary>The two sides of one of a claim's comparisons, as measured.</summary>
internal sealed record Comparison((SummaryRow Subject, SummaryRow Counterpart)[] Pairs)
{
    public required double Measured { get; init; }

    public required double Target { get; init; }

    /// <summary>The Monte Carlo error of their difference.</summary>
    public required double Error { get; init; }

    /// <summary>What a verdict also allows for: the replicates behind a published value, and outcomes too rare to have been seen.</summary>
    public double ExtraVariance { get; init; }

    /// <summary>See <see cref="Contrast.SkewAllowance"/>.</summary>
    public double SkewAllowance { get; init; }

    public int Freedom { get; init; }

    public int Replicates { get; init; }

    public bool IsUnmeasured => double.IsNaN(Error) || double.IsNaN(Measured) || double.IsNaN(Target);

    public static Comparison Measure(Claim claim, (SummaryRow Subject, SummaryRow Counterpart)[] pairs, Contrast contrast)
    {
        contrast.Clear();
        double measured = pairs.Average(pair => contrast.Add(pair.Subject, claim.Measure, 1.0 / pairs.Length));
        double ownVariance = contrast.Variance + contrast.UnseenVariance;
        double publishedVariance = claim.PublishedReplicates is { } printed ? ownVariance * contrast.Replicates / printed : 0;
        double target = pairs.Average(pair => contrast.Add(pair.Counterpart, claim.Other, -1.0 / pairs.Length));
        double variance = contrast.Variance;
        return new Comparison(pairs)
        {
            Measured = measured,
            Target = target,

            // The larger variance is the one reported, so that a share of 0 or 1 does not look exact.
            Error = Math.Sqrt(Math.Max(variance, contrast.UnseenVariance)),
            ExtraVariance = Math.Min(variance, contrast.UnseenVariance) + publishedVariance,
            SkewAllowance = contrast.SkewAllowance,
            Freedom = contrast.Freedom,
            Replicates = contrast.Replicates,
        };
    }
}
