using Tailsim.Analysis.Selections;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads <c>published</c>: each name has a list with a value for every setting, or such a list for each estimator.</summary>
internal sealed class PublishedReader(KnownNames known)
{
    public IReadOnlyList<PublishedValues> Read(Node? node)
    {
        List<PublishedValues> published = [];
        foreach ((Scalar key, Node lists) in node?.AsMapping("published")?.Entries ?? [])
        {
            if (IsFreeName(key.Text))
            {
                published.Add(new PublishedValues(key.Text, ReadLists(lists)));
            }
            else
            {
                key.Fail(
                    $"'{key}' cannot name published values; "
                        + "use letters, digits and _, and a name that formulas do not have already, such as printed"
                );
            }
        }

        return published;
    }

    private static PublishedList ReadList(Node list, string? estimator)
    {
        PublishedEntry[] entries = list is Sequence sequence
            ? [.. sequence.Items.Select(ReadEntry)]
            : [new PublishedEntry(list.Place, [ReadNumber(list)], IsOverGrid: false)];
        return new PublishedList(list.Place, estimator, entries);
    }

    private static PublishedEntry ReadEntry(Node entry) =>
        entry is Sequence grid
            ? new PublishedEntry(entry.Place, [.. grid.Items.Select(ReadItem)], IsOverGrid: true)
            : new PublishedEntry(entry.Place, [ReadItem(entry)], IsOverGrid: false);

    private static double ReadItem(Node item) =>
        item switch
        {
            Scalar { IsNull: true } => double.NaN,
            Scalar { Text: "-Inf" } => double.NegativeInfinity,
            _ => ReadNumber(item),
        };

    private static double ReadNumber(Node node) => node.AsNumber("a published value") ?? double.NaN;

    private bool IsFreeName(string name)
    {
        bool isWord = name is [var first, ..] && char.IsLetter(first) && name.All(c => char.IsLetterOrDigit(c) || c == '_');

        // Existing scenarios name lists level or threshold. That stays valid unless the summary has a column of that name.
        bool mayBeFree = name == "level" ? !known.VariedKeys.Contains(name) : name == "threshold" && known.Estimators.Count == 0;
        return isWord && (mayBeFree || !known.Values.Contains(name));
    }

    private PublishedList[] ReadLists(Node node)
    {
        if (node is not Mapping byEstimator)
        {
            return [ReadList(node, estimator: null)];
        }

        if (known.Estimators.Count > 0)
        {
            byEstimator.ExpectKeys("published values", known.Estimators);
        }

        return [.. byEstimator.Entries.Select(entry => ReadList(entry.Value, entry.Key.Text))];
    }
}
