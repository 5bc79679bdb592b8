using System.Text;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Requests;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>All that a scenario asks to be made of its results.</summary>
internal sealed record OutputRequests
{
    // File systems allow 255 bytes, of which the extension and the suffix of a file being written take 45.
    private const int MostNameBytes = 210;

    // A table of one of these names would overwrite a file that every run writes.
    private static readonly string[] ReservedNames = ["summary", "best", "claims", "first-replicate"];

    public required IReadOnlyList<PublishedValues> Published { get; init; }

    /// <summary>Null asks for the default figures.</summary>
    public required IReadOnlyList<FigureRequest>? Figures { get; init; }

    public required IReadOnlyList<TableRequest> Tables { get; init; }

    public required IReadOnlyList<ClaimRequest> Claims { get; init; }

    public static OutputRequests Read(Mapping root, KnownNames names)
    {
        IReadOnlyList<PublishedValues> published = new PublishedReader(names).Read(root["published"]);
        KnownNames known = names with { Published = [.. published.Select(values => values.Name)] };
        return new OutputRequests
        {
            Published = published,
            Figures = root["figures"] is { } figures ? ReadNamed(figures, ExhibitGrammar.Figure, new FigureReader(known).Read) : null,
            Tables = ReadNamed(root["tables"], ExhibitGrammar.Table, new TableReader(known).Read),
            Claims = [.. Entries(root["claims"], ClaimGrammar.Claim).Select(claim => new ClaimReader(claim, known).Read())],
        };
    }

    private static IEnumerable<Mapping> Entries(Node? list, Section section) =>
        list.AsList().Select(node => node.AsSection(section)).OfType<Mapping>();

    private static List<T> ReadNamed<T>(Node? list, Section section, Func<Mapping, string, T> read)
    {
        HashSet<string> taken = new(ReservedNames, StringComparer.OrdinalIgnoreCase);
        List<T> items = [];
        foreach (Mapping entry in Entries(list, section))
        {
            string name = entry["name"]?.AsFileName("name") ?? $"{section.Name}-{items.Count + 1}";
            Node place = entry["name"] ?? entry;
            if (!taken.Add(name))
            {
                place.Fail($"the name '{name}' is taken by another {section.Name} or by a file that every run writes; give this one another");
            }

            int bytes = Encoding.UTF8.GetByteCount(name);
            if (bytes > MostNameBytes)
            {
                place.Fail(
                    $"this name is too long for a file: it takes {bytes} bytes, and at most {MostNameBytes} fit; "
                        + "shorten it, and put the full words in title"
                );
            }

            items.Add(read(entry, name));
        }

        return items;
    }
}
