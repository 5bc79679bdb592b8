using System.Text;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Requests;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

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
        List<FigureRequest> figures = ReadNamed(root["figures"], ExhibitGrammar.Figure, ReservedNames, new FigureReader(known).Read);
        string[] reservedForTables = ShownSpreads(figures).Any() ? [.. ReservedNames, SpreadFile.Stem] : ReservedNames;
        return new OutputRequests
        {
            Published = published,
            Figures = root["figures"] is null ? null : figures,
            Tables = ReadNamed(root["tables"], ExhibitGrammar.Table, reservedForTables, new TableReader(known).Read),
            Claims = [.. Entries(root["claims"], ClaimGrammar.Claim).Select(claim => new ClaimReader(claim, known).Read())],
        };
    }

    /// <summary>What figures need stored of each estimate. It is asked before the settings are read, and reports no mistake.</summary>
    public static Channels ChannelsShown(Mapping root, KnownNames names)
    {
        var unreported = new Place(new Problems(""), 1, 1);
        Mapping wanted = new(root.Place, [.. root.Entries.Where(entry => entry.Key.Text is "figures" or "published")]);
        OutputRequests requests = Read((Mapping)Node.FromJson(wanted.ToJson(), unreported), names);
        return ShownSpreads(requests.Figures ?? []).Select(y => WantedSpread.ChannelsOf(y.Measure)).Union();
    }

    private static IEnumerable<YRequest> ShownSpreads(IEnumerable<FigureRequest> figures) =>
        figures.SelectMany(figure => figure.Parts).Where(part => part.Kind != FigureKind.Lines).SelectMany(part => part.Ys);

    private static IEnumerable<Mapping> Entries(Node? list, Section section) =>
        list.AsList().Select(node => node.AsSection(section)).OfType<Mapping>();

    private static List<T> ReadNamed<T>(Node? list, Section section, string[] reserved, Func<Mapping, string, T> read)
    {
        HashSet<string> taken = new(reserved, StringComparer.OrdinalIgnoreCase);
        List<T> items = [];
        foreach (Mapping entry in Entries(list, section))
        {
            string name = entry["name"]?.AsFileName("name") ?? $"{section.Name}-{items.Count + 1}";
            Node place = entry["name"] ?? entry;
            if (!taken.Add(name))
            {
                place.Fail($"the name '{name}' is taken by another {section.Name} or by a file that the run writes; give this one another");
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
