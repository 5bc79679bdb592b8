using Tailsim.Analysis.Measures;
using Tailsim.Distributions.Families;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>Judges claims with simultaneous 95% intervals: Student's t, with Bonferroni's allowance for the number of comparisons.</summary>
internal sealed class ClaimJudge(SummaryTable summary, IReadOnlyList<StoredEstimates> stored, int threads, CancellationToken cancellation)
{
    public const int BytesPerReplicate = 32;

    private const double Level = 0.05;

    // Differences this small, relative to the values, are rounding.
    private const double Rounding = 1e-12;

    private readonly Dictionary<SettingInfo, (StoredEstimates Estimates, int FirstRow)> settings = summary
        .Rows.DistinctBy(cell => cell.Setting)
        .Zip(stored)
        .ToDictionary(pair => pair.First.Setting, pair => (pair.Second, pair.First.Position));

    public ClaimResult Judge(Claim claim)
    {
        var outcomes = new Outcome[claim.Comparisons.Count];
        Workers.Run(
            [.. Enumerable.Range(0, outcomes.Length)],
            threads,
            () => new Contrast(summary, cell => (settings[cell.Setting].Estimates, cell.Position - settings[cell.Setting].FirstRow)),
            (contrast, i) => outcomes[i] = Measure(claim, claim.Comparisons[i], contrast),
            cancellation
        );
        var critical = outcomes
            .Select(outcome => outcome.Freedom)
            .Distinct()
            .ToDictionary(freedom => freedom, freedom => new StudentT(freedom).Quantile(Level / 2 / outcomes.Length));

        // From the comparison that speaks most against the claim to the one that speaks most for it.
        (Outcome Outcome, int Sign, double Strength)[] ranked =
        [
            .. outcomes
                .Select(outcome => Weigh(claim, outcome, critical[outcome.Freedom]))
                .OrderBy(one => one.Sign)
                .ThenBy(one => one.Strength),
        ];
        (Outcome decisive, int sign, _) = claim.Quantifier switch
        {
            Quantifier.All => ranked[0],
            Quantifier.Most => ranked[(ranked.Length - 1) / 2],
            _ => ranked[^1],
        };
        Verdict verdict = sign switch
        {
            > 0 => Verdict.Reproduced,
            < 0 => Verdict.NotReproduced,
            _ => Verdict.Inconclusive,
        };
        string symbol = claim.Relation switch
        {
            Relation.Less => "< ",
            Relation.Greater => "> ",
            Relation.Different => "not ",
            _ => "",
        };
        return new ClaimResult(
            claim.Text,
            claim.Source,
            symbol + Numbers.Short(decisive.Target),
            decisive.Measured,
            decisive.Error,
            verdict,
            Detail(claim, decisive, [.. ranked.Select(one => one.Sign)])
        );
    }

    /// <summary>The sign is 1 if the comparison holds, −1 if it fails, and 0 if its interval allows both.</summary>
    private (Outcome Outcome, int Sign, double Strength) Weigh(Claim claim, Outcome outcome, double critical)
    {
        double difference = outcome.Measured == outcome.Target ? 0 : outcome.Measured - outcome.Target;
        double error = Math.Sqrt(outcome.Error * outcome.Error + outcome.PublishedVariance);
        error *= LogScaleFactor(claim, outcome);
        double noise = double.IsFinite(difference) && difference != 0 ? Rounding * Math.Abs(outcome.Target) : 0;
        double reach = critical * error;
        SummaryRow cell = outcome.Pairs[0].Subject;
        if (claim is { Relation: Relation.Equal, Within: null })
        {
            // Agreement within error confirms nothing when our own error is too wide to have shown a difference.
            bool sharp = outcome.Error == 0 || critical * outcome.Error <= claim.Resolution.At(summary, cell, outcome.Target);
            int agrees =
                Math.Abs(difference) > reach + noise ? -1
                : Math.Abs(difference) <= reach + noise && sharp ? 1
                : 0;
            return (outcome, agrees, -Math.Abs(difference) / (error + double.Epsilon));
        }

        double margin = claim.Relation switch
        {
            Relation.Less => -difference - noise,
            Relation.Greater => difference - noise,
            Relation.Equal => claim.Within!.At(summary, cell, outcome.Target) - Math.Abs(difference) + noise + double.Epsilon,
            _ => Math.Abs(difference) - claim.Within!.At(summary, cell, outcome.Target) - noise,
        };
        int sign =
            margin > reach ? 1
            : margin <= -reach ? -1
            : 0;
        return (outcome, sign, margin / (error + double.Epsilon));
    }

    /// <summary>
    /// A variance or an MSE that comes out low also has a low error, so against a fixed number it is judged on the log
    /// scale. That is the same as stretching its error by the logarithmic mean of the two sides over the measured one.
    /// </summary>
    private static double LogScaleFactor(Claim claim, Outcome outcome) =>
        claim.Measure.Names.Intersect(StandardMeasures.WithError).ToArray() is ["variance" or "mse" or "rmse"]
        && !claim.Other.Names.Intersect(StandardMeasures.WithError).Any()
        && outcome is { Measured: > 0, Target: > 0 and < double.PositiveInfinity }
        && outcome.Target / outcome.Measured is not 1 and var ratio
            ? (ratio - 1) / Math.Log(ratio)
            : 1;

    private static Outcome Measure(Claim claim, (SummaryRow Subject, SummaryRow Counterpart)[] pairs, Contrast contrast)
    {
        contrast.Clear();
        double measured = pairs.Average(pair => contrast.Add(pair.Subject, claim.Measure, 1.0 / pairs.Length));
        double publishedVariance = claim.PublishedReplicates is { } printed
            ? contrast.Error * contrast.Error * pairs[0].Subject.Setting.Replicates / printed
            : 0;
        double target = pairs.Average(pair => contrast.Add(pair.Counterpart, claim.Other, -1.0 / pairs.Length));
        return new Outcome(pairs, measured, target, contrast.Error, publishedVariance, contrast.Freedom);
    }

    private string Detail(Claim claim, Outcome decisive, int[] signs)
    {
        (SummaryRow subject, SummaryRow counterpart) = decisive.Pairs[0];
        string[] keys =
        [
            .. summary.Keys.Where(key =>
                key is "k" or "m"
                    ? key == subject.IndexKey && decisive.Pairs.Length == 1
                    : key != "case" || summary.Settings.Any(other => other.Case != subject.Setting.Case)
            ),
        ];
        string against =
            counterpart == subject
                ? ""
                : $" against {counterpart.Describe(keys.Where(key => counterpart.Coordinate(key) != subject.Coordinate(key)))}";
        string place =
            $"{claim.Measure.Text} at {subject.Describe(keys)}{against}{(decisive.Pairs.Length > 1 ? ", averaged over the grid" : "")}";
        bool isUnmeasured = double.IsNaN(decisive.Error) || double.IsNaN(decisive.Measured) || double.IsNaN(decisive.Target);
        string lacking = claim.Measure.Names.Contains("coverage")
            ? "intervals to judge; in a scenario, only those with a formula count"
            : "defined values to judge";
        string why = isUnmeasured ? $" It has too few {lacking}." : "";
        string tally =
            signs.Length == 1
                ? ""
                : $" Comparisons: {signs.Count(sign => sign > 0)} for, {signs.Count(sign => sign < 0)} against, {signs.Count(sign => sign == 0)} undecided.";
        return $"This is {place}.{why}{tally}";
    }

    private sealed record Outcome(
        (SummaryRow Subject, SummaryRow Counterpart)[] Pairs,
        double Measured,
        double Target,
        double Error,
        double PublishedVariance,
        int Freedom
    );
}
