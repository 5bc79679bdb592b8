using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>The keys that only add text to the report.</summary>
internal static class CommentaryGrammar
{
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("paper", "text", "The paper that it belongs to: a key of tailsim's references, such as worms-2019, or a BibTeX entry"),
        new("our-settings", "text[]", "What was chosen here because the paper is silent, a sentence for each"),
        new("notes", "note[]", "Remarks that are not experiments and get no verdict, such as algebra or a misprint"),
    ];

    public static IReadOnlyList<Key> OfClaim { get; } =
    [
        new("about", "text[]", "The names of the figures or tables that it is about; by default those that source or claim mentions"),
        new("our-reading", "text", "Marks the test as our reading of the source's words, and says how they were read"),
        new("remark", "text", "Shown under the evidence, such as where a statement holds in part"),
    ];

    public static Section Note { get; } =
        new(
            "note",
            "a note",
            [
                new("note", "text", "The remark in words") { IsRequired = true },
                new("source", "text", "The place in the paper"),
                new("about", "text[]", "As for a claim"),
            ]
        );
}
