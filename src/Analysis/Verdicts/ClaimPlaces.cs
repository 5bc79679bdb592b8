using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Pair = (Tailsim.Analysis.Measures.SummaryRow Subject, Tailsim.Analysis.Measures.SummaryRow Counterpart);

namespace Tailsim.Analysis.Verdicts;

/// <summary>Says where a claim's comparisons are: in which settings, for which estimators, and at which indices.</summary>
internal sealed class ClaimPlaces(Claim claim, SummaryTable summary)
{
    private const int MaxRanges = 3;

    private readonly string[] settingKeys = summary.DistinguishingKeys();
    private readonly string[] names = [.. claim.Sides.SelectMany(side => side.Formula.Names)];

    /// <summary>False for a claim on facts such as θ, which are the same for every estimator.</summary>
    public bool IsOfEstimates => names.Contains("truth") || claim.Sides.Any(side => side.Aggregates.Count > 0);

    private bool IndexMatters => IsOfEstimates || names.Intersect(RowCondition.IndexKeys).Any();

    /// <summary>"for mild at k = 50"; empty if there is nothing to tell apart.</summary>
    public string Of(Pair[] comparison)
    {
        SummaryRow row = comparison[0].Subject;
        string setting = summary.InSentence(row, settingKeys);
        string index = row.IsAuto || !IndexMatters ? "" : $"at {summary.InSentence(row, [row.IndexKey])}";
        return Prose.Join(" ", setting == "" ? "" : $"for {setting}", comparison.Length > 1 ? "on average over the grid" : index);
    }

    /// <summary>What sets the counterpart apart from its subject; empty if they are one row.</summary>
    public string OtherSide(Pair[] comparison, bool withIndex = true)
    {
        (SummaryRow subject, SummaryRow counterpart) = comparison[0];
        string[] indexKeys = withIndex && comparison.Length == 1 ? [counterpart.IndexKey] : [];
        string[] keys = ["estimator", .. settingKeys, .. indexKeys];
        return summary.InSentence(counterpart, keys.Where(key => counterpart.Coordinate(key) != subject.Coordinate(key)));
    }

    /// <summary>Where the evidence has this sign, such as "mild at k = 10–35; strong at every k".</summary>
    public string Where(IReadOnlyList<Evidence> evidence, int sign, int maximum)
    {
        static Pair First(Evidence one) => one.Comparison.Pairs[0];
        Evidence[][] paths =
        [
            .. evidence.GroupBy(one => (First(one).Subject.Estimator, First(one).Counterpart.Estimator)).Select(Enumerable.ToArray),
        ];
        string Against(Evidence[] path) => OtherSide(path[0].Comparison.Pairs, withIndex: false);
        bool counterpartsVary = paths.Select(Against).Distinct().Count() > 1;
        bool subjectsVary = IsOfEstimates && paths.Select(path => First(path[0]).Subject).DifferIn("estimator");
        string[] keys = subjectsVary ? [.. settingKeys, "estimator"] : settingKeys;
        string Describe(Evidence[] path) =>
            Prose.Join(
                " ",
                summary.InSentence(First(path[0]).Subject, keys),
                counterpartsVary && Against(path) != "" ? $"versus {Against(path)}" : "",
                IndexMatters ? Indices(path, sign) : ""
            );

        string[] places = [.. paths.Where(path => path.Any(one => one.Sign == sign)).Select(Describe).Distinct()];
        string rest = places.Length > maximum ? $"; and {Numbers.Count(places.Length - maximum)} more" : "";
        return string.Join("; ", places.Take(maximum)) + rest;
    }

    /// <summary>The indices of one path at which a comparison has this sign.</summary>
    private static string Indices(Evidence[] path, int sign)
    {
        SummaryRow first = path[0].Comparison.Pairs[0].Subject;
        bool alongCounterparts = path.Length > 1 && path.All(one => one.Comparison.Pairs[0].Subject == first);
        SummaryRow RowOf(Evidence one) => alongCounterparts ? one.Comparison.Pairs[0].Counterpart : one.Comparison.Pairs[0].Subject;
        if (RowOf(path[0]).IsAuto || path[0].Comparison.Pairs.Length > 1)
        {
            return "";
        }

        string key = RowOf(path[0]).IndexKey;
        IGrouping<double, Evidence>[] grid = [.. path.GroupBy(one => RowOf(one).Constant(key)).OrderBy(point => point.Key)];
        int[] found = [.. Enumerable.Range(0, grid.Length).Where(i => grid[i].Any(one => one.Sign == sign))];
        string Range(IEnumerable<int> run, string dash) =>
            string.Join(dash, new[] { run.First(), run.Last() }.Distinct().Select(i => Prose.Number(grid[i].Key)));

        // In a run of adjacent grid points, the position in the grid minus the position in the list is constant.
        int[][] runs = [.. found.Index().GroupBy(one => one.Item - one.Index, one => one.Item).Select(Enumerable.ToArray)];
        string preposition = alongCounterparts ? "versus" : "at";
        return runs.Length > MaxRanges
            ? $"{preposition} {found.Length} values of {key} from {Range(found, " to ")}"
            : $"{preposition} {key} = {Prose.List(runs.Select(run => Range(run, " to ")))}";
    }
}
