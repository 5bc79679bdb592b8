using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Pair = (Tailsim.Analysis.Measures.SummaryRow Subject, Tailsim.Analysis.Measures.SummaryRow Counterpart);

namespace Tailsim.Analysis.Verdicts;

/// <summary>Pairs each row that a claim is about with the rows to compare it with. Mistakes go to the request's places.</summary>
internal sealed class RowPairing(SummaryTable summary)
{
    public Claim? Resolve(ClaimRequest request)
    {
        IReadOnlyList<SummaryRow> scope = request.Where.Select(summary, summary.Rows);
        IReadOnlyList<SummaryRow> subjects = request.Of.Select(summary, scope);
        List<Pair> pairs = request.Against switch
        {
            NextRows next when RowCondition.IndexKeys.Contains(next.Key) =>
                [.. subjects.SplitByEstimator().SelectMany(grid => AlongKey(next, grid))],
            NextRows next => AlongKey(next, subjects),
            OtherRows { Selection.ByKey.Count: > 0 } other => AgainstSelected(other, subjects, scope),
            AllButSelected { Selection.ByKey.Count: > 0 } least => AgainstTheRest(least, subjects),
            _ => [.. subjects.Select(row => (row, row))],
        };
        if (request.Partners is { } partners && pairs.Count > 0)
        {
            pairs.RemoveAll(pair => !partners.Contains((pair.Subject.Estimator.Label, pair.Counterpart.Estimator.Label)));
            if (pairs.Count == 0)
            {
                request.Against!.Place.Fail("in-order leaves nothing to compare; list estimators that meet in one setting");
            }
        }

        Claim[] also = [.. request.Also.Select(Resolve).OfType<Claim>()];
        string ValueOf(Pair pair) => pair.Subject.Coordinates(request.Statement?.ForEach ?? []);
        IEnumerable<Pair[]> comparisons = request.OnAverage
            ? pairs.GroupBy(pair => (pair.Subject.Estimator, pair.Counterpart.Estimator, ValueOf(pair))).Select(Enumerable.ToArray)
            : pairs.Select(pair => new[] { pair });
        return request.Statement is null ? null : request.Statement with { Comparisons = [.. comparisons], Also = also };
    }

    private static bool HaveSameIndex(SummaryRow one, SummaryRow other)
    {
        if (one.IsAuto || other.IsAuto)
        {
            return true;
        }

        if (one.Point.M is not null && other.Point.M is not null)
        {
            return one.Point.M == other.Point.M;
        }

        return one.Point.K is null ? one.Point == other.Point : one.Point.K == other.Point.K;
    }

    private static void AddPairs(SummaryRow subject, SummaryRow[] others, bool anyIndex, List<Pair> pairs)
    {
        foreach (SummaryRow other in others)
        {
            if (anyIndex || HaveSameIndex(subject, other))
            {
                pairs.Add((subject, other));
            }
        }
    }

    private List<Pair> AgainstSelected(OtherRows other, IReadOnlyList<SummaryRow> subjects, IReadOnlyList<SummaryRow> scope)
    {
        IReadOnlyList<SummaryRow> selected = other.Selection.Select(summary, scope);
        SummaryRow[] rest = [.. subjects.Where(row => !other.Selection.Matches(summary, row))];
        return selected.Count == 0 || subjects.Count == 0 ? [] : Match(other.Place, rest, selected, other.Selection.Keys);
    }

    private List<Pair> AgainstTheRest(AllButSelected least, IReadOnlyList<SummaryRow> subjects)
    {
        IReadOnlyList<SummaryRow> selected = least.Selection.Select(summary, subjects);
        SummaryRow[] rest = [.. subjects.Where(row => !least.Selection.Matches(summary, row))];
        return selected.Count == 0 ? [] : Match(least.Place, selected, rest, least.Selection.Keys);
    }

    /// <summary>Each value of the key against the next: numbers ascending, names in the scenario's order.</summary>
    private List<Pair> AlongKey(NextRows next, IReadOnlyList<SummaryRow> rows)
    {
        string key = next.Key;
        SummaryRow[][] steps = [.. rows.SplitBy([key]).OrderBy(step => key is "case" or "estimator" ? 0 : summary.Value(step[0], key))];
        if (steps.Length == 1)
        {
            next.Place.Fail($"the selected rows have one value of {key}; widen the selection");
        }

        return [.. steps.Zip(steps.Skip(1)).SelectMany(pair => Match(next.Place, pair.First, pair.Second, [key]))];
    }

    /// <summary>Pairs rows that agree in every key but the free ones. Estimators with one row each pair up whatever its index.</summary>
    private List<Pair> Match(Place place, IReadOnlyList<SummaryRow> subjects, IReadOnlyList<SummaryRow> others, IReadOnlyList<string> free)
    {
        if (subjects.Count == 0)
        {
            place.Fail("both sides select the same rows; say with of which ones the claim is about");
        }

        string[] fixedKeys = [.. summary.SettingKeys().Append("estimator").Except(free)];
        bool indexIsFree = free.Intersect(RowCondition.IndexKeys).Any();
        ILookup<string, SummaryRow[]> otherGrids = others.SplitByEstimator().ToLookup(grid => grid[0].Coordinates(fixedKeys));
        List<Pair> pairs = [];
        foreach (SummaryRow[] grid in subjects.SplitByEstimator())
        {
            SummaryRow[][] matchingGrids = [.. otherGrids[grid[0].Coordinates(fixedKeys)]];
            foreach (SummaryRow subject in grid)
            {
                int before = pairs.Count;
                foreach (SummaryRow[] otherGrid in matchingGrids)
                {
                    bool anyIndex = indexIsFree || (grid.Length == 1 && otherGrid.Length == 1);
                    AddPairs(subject, otherGrid, anyIndex, pairs);
                }

                if (pairs.Count == before)
                {
                    place.Fail(
                        $"the row {subject.Describe(summary.Keys)} has no counterpart here; "
                            + "narrow the claim with where or of, or name here the keys in which the two sides differ"
                    );
                    return [];
                }

                if (pairs.Count > Limits.Comparisons)
                {
                    place.Fail($"a claim may make at most {Numbers.Count(Limits.Comparisons)} comparisons; narrow it with where");
                    return [];
                }
            }
        }

        return pairs;
    }
}
