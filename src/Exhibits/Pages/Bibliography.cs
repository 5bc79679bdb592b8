namespace Tailsim.Exhibits.Pages;

/// <summary>The publications of references.bib, where an empty line ends each entry.</summary>
internal static class Bibliography
{
    public static IReadOnlyList<Publication> All { get; } =
    [
        .. Embedded
            .Text("references.bib")
            .Split("\n\n", StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => Publication.Parse(entry) ?? throw new InvalidDataException($"references.bib has a faulty entry: {entry}")),
    ];

    public static Publication? Find(string key) => All.FirstOrDefault(publication => publication.Key == key);

    /// <summary>The publication with this citation, such as "Hill (1975)".</summary>
    public static Publication CitedAs(string citation) => All.First(one => one.FullCitation == citation || one.Citation == citation);
}
