using System.Text.RegularExpressions;
using Tailsim.Analysis.Selections;

namespace Tailsim.Exhibits.Pages;

/// <summary>Collects what a text cites.</summary>
internal sealed partial class Citations
{
    private readonly SortedDictionary<string, Publication> entries = new(StringComparer.Ordinal);

    public IReadOnlyList<Publication> Cited => [.. entries.Values];

    /// <summary>A source as the catalogues give it: "Hall (1982); Caeiro and Gomes (2016)".</summary>
    public string Cite(string source) => Prose.List(source.Split("; ").Select(CiteOne));

    public string Cite(Publication publication)
    {
        entries[publication.Key] = publication;
        return publication.Citation;
    }

    [GeneratedRegex(@"^(?<authors>.+) \((?<year>[0-9]{4})\)$")]
    private static partial Regex AuthorsAndYear();

    /// <summary>Of a source that references.bib lacks, only the authors and the year are known.</summary>
    private string CiteOne(string source)
    {
        if (Bibliography.All.FirstOrDefault(known => known.FullCitation == source || known.Citation == source) is { } publication)
        {
            return Cite(publication);
        }

        if (AuthorsAndYear().Match(source) is { Success: true } parts)
        {
            string[] authors = parts.Groups["authors"].Value.Split([", ", " and "], StringSplitOptions.None);
            string year = parts.Groups["year"].Value;
            string key = $"{string.Concat(authors[0].Where(char.IsAsciiLetter)).ToLowerInvariant()}-{year}";
            string author = string.Join(" and ", authors.Select(surname => $"{{{surname}}}"));
            string entry = $"@misc{{{key},\n  author = {{{author}}},\n  note = {{Incomplete reference}},\n  year = {{{year}}}\n}}";
            entries.TryAdd(key, Publication.Parse(entry)!);
        }

        return source;
    }
}
