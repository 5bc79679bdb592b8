using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Verdicts;

/// <summary>The two sides of one of a claim's comparisons, as measured.</summary>
internal sealed record Comparison((SummaryRow Subject, SummaryRow Counterpart)[] Pairs)
{
    public required double Measured { get; init; }

    public required double Target { get; init; }

    /// <summary>The Monte Carlo error of their difference.</summary>
    public required double Error { get; init; }

    /// <summary>What the replicates behind a published value add to the square of that error.</summary>
    public required double PublishedVariance { get; init; }

    public required int Freedom { get; init; }

    public required int Replicates { get; init; }

    public bool IsUnmeasured => double.IsNaN(Error) || double.IsNaN(Measured) || double.IsNaN(Target);

    public static Comparison Measure(Claim claim, (SummaryRow Subject, SummaryRow Counterpart)[] pairs, Contrast contrast)
    {
        contrast.Clear();
        double measured = pairs.Average(pair => contrast.Add(pair.Subject, claim.Measure, 1.0 / pairs.Length));
        double publishedVariance = claim.PublishedReplicates is { } printed
            ? contrast.Error * contrast.Error * contrast.Replicates / printed
            : 0;
        double target = pairs.Average(pair => contrast.Add(pair.Counterpart, claim.Other, -1.0 / pairs.Length));
        return new Comparison(pairs)
        {
            Measured = measured,
            Target = target,
            Error = contrast.Error,
            PublishedVariance = publishedVariance,
            Freedom = contrast.Freedom,
            Replicates = contrast.Replicates,
        };
    }
}
