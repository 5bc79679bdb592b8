using Tailsim.Analysis.Selections;

namespace Tailsim.Exhibits.Pages;

/// <summary>Collects the publications that a text cites.</summary>
internal sealed class Citations
{
    private readonly SortedDictionary<string, Publication> entries = new(StringComparer.Ordinal);

    public IReadOnlyList<Publication> Cited => [.. entries.Values];

    /// <summary>Cites the sources of an estimator or a rule. A test checks that references.bib has them all.</summary>
    public string Cite(IEnumerable<string> sources) => Prose.List(sources.Select(source => Cite(Bibliography.CitedAs(source))));

    public string Cite(Publication publication)
    {
        entries[publication.Key] = publication;
        return publication.Citation;
    }
}
