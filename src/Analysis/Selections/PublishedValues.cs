using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Selections;

/// <summary>Printed numbers under a name, one for each setting. They are of one estimator, or of all if its label is null.</summary>
internal sealed record PublishedList(Place Place, string? Estimator, IReadOnlyList<double> Values);

/// <summary>One entry of <c>published</c>.</summary>
internal sealed record PublishedValues(string Name, IReadOnlyList<PublishedList> Lists)
{
    /// <summary>Gives each row its value, for formulas. Reports a list of the wrong length.</summary>
    public void AddTo(SummaryTable summary)
    {
        var positions = summary.Settings.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        foreach (PublishedList list in Lists.Where(list => positions.Count > 0 && list.Values.Count != positions.Count))
        {
            list.Place.Fail(
                $"this list has {Numbers.Count(list.Values.Count, "value")}, and the cases and varied values make {positions.Count}; "
                    + "give one for each, in the order that 'tailsim check' shows, with null where none was printed"
            );
        }

        PublishedList[] whole = [.. Lists.Where(list => list.Values.Count == positions.Count)];
        double ValueAt(SummaryRow row)
        {
            PublishedList? list = Array.Find(whole, list => list.Estimator is null || list.Estimator == row.Estimator.Label);
            return list?.Values[positions[row.Setting]] ?? double.NaN;
        }

        summary.Publish(Name, ValueAt);
    }
}
