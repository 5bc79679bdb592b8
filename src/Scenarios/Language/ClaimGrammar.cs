using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>The keys of a claim.</summary>
internal static class ClaimGrammar
{
    public static Section Claim { get; } =
        new(
            "claim",
            "a claim",
            [
                new("claim", "text", "The statement in words") { IsRequired = true },
                new("source", "text", "Who made it, and where"),
                new("measure", "formula", "What is compared, such as mse or abs(bias)") { IsRequired = true },
                new("where", "selector", "The rows of the summary that the claim covers; all by default"),
                new("of", "selector", "Which of those rows it is about; all by default"),
                new("less-than", "side", "A number or formula, or a selection of other rows (with its own measure, if it differs)"),
                new("greater-than", "side", "As less-than"),
                new("equals", "side", "As less-than. Without within: equal up to Monte Carlo error"),
                new("differs-from", "side", "As less-than; needs within"),
                new(
                    "least-at",
                    "selector",
                    "The rows, such as {m: 3}, where the measure is less than at all others that differ only in those keys"
                ),
                new("rises-with", "text", "A key along which the measure rises at every step"),
                new("falls-with", "text", "A key along which it falls at every step"),
                Key.OneOf(
                    "holds",
                    ["everywhere", "mostly", "somewhere", "on-average"],
                    "At every comparison (the default), more than half, at least one, or in the mean over each grid"
                ),
                new("for-each", "text[]", "Keys, such as case, for each of whose values the claim gets its own verdict"),
                new("share", "formula", "With mostly: the share of the comparisons to exceed, such as 90%, in place of half"),
                Key.OneOf(
                    "pairs",
                    ["all", "in-order"],
                    "Each estimator under of is compared with all on the other side (the default), or the one in its position"
                ),
                new("also", "also[]", "Further parts of the statement, which must all hold. Each replaces keys from measure on"),
                new("within", "formula", "The largest difference that counts as equal: a formula, or a percentage of the other side"),
                new(
                    "resolution",
                    "formula",
                    "For equals without within: the widest error margin that can confirm the claim; 25% by default"
                ),
                new("published-replicates", "number", "The replicates behind printed values, whose own Monte Carlo error then counts"),
                new("published-rounding", "number", "The unit of their last digit, such as 0.01; half of it then widens the margin"),
                .. CommentaryGrammar.OfClaim,
            ]
        );

    public static Section Part { get; } =
        new("also", "a part of a claim", [.. Claim.Keys.Where(IsOfComparison).Select(key => key with { IsRequired = false })]);

    private static bool IsOfComparison(Key key) =>
        key.Name is not ("claim" or "source" or "for-each" or "also" or "about" or "our-reading" or "remark");
}
