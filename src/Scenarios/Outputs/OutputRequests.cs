using System.Text;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Layout;
using Tailsim.Exhibits.Pages;
using Tailsim.Exhibits.Requests;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>All that a scenario asks to be made of its results.</summary>
internal sealed record OutputRequests
{
    // File systems allow 255 bytes, of which the extension and the suffix of a file being written take 45.
    private const int MaxNameBytes = 210;

    // A table of one of these names would overwrite a file that every run writes.
    private static readonly string[] ReservedNames = ["summary", "best", "claims", "first-replicate"];

    public required IReadOnlyList<PublishedValues> Published { get; init; }

    /// <summary>Null asks for the default figures.</summary>
    public required IReadOnlyList<FigureRequest>? Figures { get; init; }

    public required IReadOnlyList<TableRequest> Tables { get; init; }

    public required IReadOnlyList<ClaimRequest> Claims { get; init; }

    public required Commentary Commentary { get; init; }

    public required EstimatorNames Names { get; init; }

    /// <summary>What the figures and the claims need stored of each replicate.</summary>
    public Channels Channels
    {
        get
        {
            IEnumerable<Claim> claims = Claims.SelectMany(claim => claim.Also.Prepend(claim)).Select(one => one.Statement).OfType<Claim>();
            Channels shown = RowData.ChannelsOf(ShownSpreads(Figures ?? []).Select(y => y.Measure.Root));
            return claims.SelectMany(claim => claim.Sides).Select(side => side.Channels).Union() | shown;
        }
    }

    public static OutputRequests Read(Mapping root, KnownNames names)
    {
        IReadOnlyList<PublishedValues> published = new PublishedReader(names).Read(root["published"]);
        KnownNames known = names with { Published = [.. published.Select(values => values.Name)] };
        List<FigureRequest> figures = ReadNamed(root["figures"], ExhibitGrammar.Figure, ReservedNames, new FigureReader(known).Read);
        string[] reservedForTables = ShownSpreads(figures).Any() ? [.. ReservedNames, SpreadFile.Stem] : ReservedNames;
        List<TableRequest> tables = ReadNamed(root["tables"], ExhibitGrammar.Table, reservedForTables, new TableReader(known).Read);
        string[] exhibits = [.. figures.Select(figure => figure.Name), .. tables.Select(table => table.Name)];
        return new OutputRequests
        {
            Published = published,
            Figures = root["figures"] is null ? null : figures,
            Tables = tables,
            Claims = [.. Entries(root["claims"], ClaimGrammar.Claim).Select(claim => new ClaimReader(claim, known).Read())],
            Commentary = new CommentaryReader(exhibits).Read(root),
            Names = new EstimatorNames(GivenLabels(root)),
        };
    }

    /// <summary>A copy of the summary that knows the published values and what to call the estimators.</summary>
    public SummaryTable Annotated(SummaryTable summary) =>
        summary with { Published = Published.ToDictionary(values => values.Name, values => values.On(summary)), Names = Names };

    /// <summary>The claims with their rows paired.</summary>
    public Claim[] ClaimsOn(SummaryTable summary) => [.. Claims.Select(new RowPairing(summary).Resolve).OfType<Claim>()];

    /// <summary>The function gives the spreads that box plots, histograms and QQ plots need.</summary>
    public ExhibitSet LayOut(SummaryTable summary, Func<IReadOnlyList<WantedSpread>, SpreadTable> spreadsOf) =>
        new(Figures, Tables, summary, spreadsOf(FigureLayout.SpreadsFor(Figures ?? [], summary)));

    /// <summary>A script's function is its label unless it has another.</summary>
    private static HashSet<string> GivenLabels(Mapping root)
    {
        IEnumerable<Mapping> owners = root["cases"].AsList().OfType<Mapping>().Append(root);
        IEnumerable<Mapping> estimators = owners.SelectMany(owner => owner["estimators"].AsList()).OfType<Mapping>();
        return [.. estimators.Select(entry => entry["label"] ?? entry["function"]).OfType<Scalar>().Select(label => label.Text.Trim())];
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
            if (bytes > MaxNameBytes)
            {
                place.Fail(
                    $"this name is too long for a file: it takes {bytes} bytes, and at most {MaxNameBytes} fit; "
                        + "shorten it, and put the full words in title"
                );
            }

            items.Add(read(entry, name));
        }

        return items;
    }
}
