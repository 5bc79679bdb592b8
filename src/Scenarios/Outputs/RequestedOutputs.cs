using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>A scenario's figures, tables and claims, resolved against a summary. Mistakes go to the nodes' problems.</summary>
internal sealed class RequestedOutputs
{
    // A table of one of these names would overwrite the file that every run writes.
    private static readonly string[] ReservedNames = ["summary", "best", "claims", "first-replicate"];

    // The default ones cannot hold a mistake, so they are made only to be drawn.
    private readonly Lazy<IReadOnlyList<Chart>> charts;

    public RequestedOutputs(Mapping root, SummaryTable summary, IReadOnlyList<string> variedKeys)
    {
        var known = new KnownNames(
            summary,
            variedKeys,
            ReadPublished(root["published"], summary, new KnownNames(summary, variedKeys, []))
        );
        charts = root["figures"] is { } figures
            ? new(ReadNamed(figures, ExhibitGrammar.Figure, (map, name) => new ChartReader(map, known, summary.Rows).Read(name)))
            : new(() => DefaultCharts.For(known));
        Tables = ReadNamed(root["tables"], ExhibitGrammar.Table, (map, name) => TableReader.Read(map, name, known));
        Claims =
        [
            .. root["claims"]
                .AsList()
                .Select(node => node.AsSection(ClaimGrammar.Claim))
                .OfType<Mapping>()
                .Select(map => new ClaimReader(map, known).Read())
                .OfType<Claim>(),
        ];
    }

    public IReadOnlyList<Chart> Charts => charts.Value;

    public IReadOnlyList<ResultTable> Tables { get; }

    public IReadOnlyList<Claim> Claims { get; }

    private static List<T> ReadNamed<T>(Node? list, Section section, Func<Mapping, string, T> read)
    {
        HashSet<string> names = new(ReservedNames, StringComparer.OrdinalIgnoreCase);
        List<T> items = [];
        foreach (Mapping map in list.AsList().Select(node => node.AsSection(section)).OfType<Mapping>())
        {
            string name = map["name"]?.AsFileName("name") ?? $"{section.Name}-{items.Count + 1}";
            if (!names.Add(name))
            {
                (map["name"] ?? map).Fail(
                    $"the name '{name}' is taken by another {section.Name} or by a file that every run writes; give this one another"
                );
            }

            items.Add(read(map, name));
        }

        return items;
    }

    /// <summary>Each name has a list with a value for every setting, or such a list for each estimator.</summary>
    private static List<string> ReadPublished(Node? node, SummaryTable summary, KnownNames taken)
    {
        Dictionary<SettingInfo, int> positions = summary.Settings.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        Func<SummaryRow, double> ReadList(Node list)
        {
            double[] values =
            [
                .. (list as Sequence)?.Items.Select(item =>
                    item is Scalar { IsNull: true } ? double.NaN
                    : item.ToString() == "-Inf" ? double.NegativeInfinity
                    : item.AsNumber("a published value") ?? double.NaN
                )
                    ?? [list.AsNumber("a published value") ?? double.NaN],
            ];
            if (taken.HasRows && values.Length != positions.Count)
            {
                list.Fail(
                    $"this list has {Numbers.Count(values.Length, "value")}, and the cases and varied values make {positions.Count}; "
                        + "give one for each, in the order that 'tailsim check' shows, with null where none was printed"
                );
                return _ => double.NaN;
            }

            return cell => values[positions[cell.Setting]];
        }

        List<string> names = [];
        foreach ((Scalar key, Node values) in node?.AsMapping("published")?.Entries ?? [])
        {
            if (
                key.Text is not [var first, ..]
                || !char.IsLetter(first)
                || !key.Text.All(c => char.IsLetterOrDigit(c) || c == '_')
                || taken.Values.Contains(key.Text)
            )
            {
                key.Fail(
                    $"'{key}' cannot name published values; use letters, digits and _, and a name that formulas do not have already, such as printed"
                );
                continue;
            }

            names.Add(key.Text);
            if (values is Mapping byEstimator)
            {
                byEstimator.ExpectKeys(
                    "published values",
                    taken.HasRows
                        ? [.. summary.Rows.Select(cell => cell.Estimator.Label).Distinct()]
                        : [.. byEstimator.Entries.Select(entry => entry.Key.Text)]
                );
                var lists = byEstimator.Entries.ToDictionary(entry => entry.Key.Text, entry => ReadList(entry.Value));
                summary.Publish(key.Text, cell => lists.GetValueOrDefault(cell.Estimator.Label)?.Invoke(cell) ?? double.NaN);
            }
            else
            {
                summary.Publish(key.Text, ReadList(values));
            }
        }

        return names;
    }
}
