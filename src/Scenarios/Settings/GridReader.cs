using System.Globalization;
using System.Text.RegularExpressions;
using Tailsim.Estimators;
using Tailsim.Estimators.Rules;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads lists and ranges of numbers.</summary>
internal static partial class GridReader
{
    private static readonly Parameter Step = Parameter.Positive("step", "");

    /// <summary>The indices of a k or m grid, empty for auto. Formulas over the facts, such as n/2, are rounded down.</summary>
    public static int[]? Indices(Node node, IndexKind kind, int? n, IReadOnlyDictionary<string, double> facts)
    {
        string name = kind == IndexKind.K ? "k" : "m";
        int least = kind == IndexKind.K ? 1 : 3;
        int most = (n ?? Limits.SampleSize) - (kind == IndexKind.K ? 1 : 0);
        double? Index(Node entry)
        {
            string text = entry.ToString()!;
            double? value =
                OtherRange().Match(text) is { Success: true } range
                    ? entry.Fail<double?>(
                        $"write the range {text} as {{from: {range.Groups[1]}, to: {range.Groups[2]}}}, with a step if you like"
                    )
                : entry is Scalar { IsNull: false } && text.Any(char.IsLetter) && !Numbers.TryParse(text, out _)
                    ? FormulaReader.Read(entry, name, [.. facts.Keys]) is { } formula && n is not null
                            ? Math.Floor(formula.Evaluate(fact => facts[fact]) + 1e-9)
                        : null
                : Numbers.TryParse(text, out double share) && share is > 0 and < 1
                    ? entry.Fail<double?>($"{name} is a count; for a share of the sample, write {text} * n")
                : entry.AsWhole(name, least, Limits.SampleSize);
            return value is null || (value >= least && value <= most) ? value
                : double.IsNaN(value.Value) ? entry.Fail<double?>($"{name} = {text} has no value for this population; use a number")
                : entry.Fail<double?>(
                    $"{name} = {Numbers.Exact(value.Value)} is outside the sample: with n = {n}, {name} runs from {least} to {most}; change the grid, or n"
                );
        }

        if (node is Scalar { Text: "auto" })
        {
            return n < StableIndex.LeastSample
                ? node.Fail<int[]>($"auto needs n of at least {StableIndex.LeastSample}; give {name} as a number")
                : [];
        }

        double[]? values = node is Mapping range ? Range(range, whole: true, Index) : List(node, name, Index);
        return values is null ? null : Array.ConvertAll(values, value => (int)value);
    }

    public static double[]? Range(Mapping range, bool whole, Func<Node, double?> readEnd)
    {
        int reportsBefore = range.Place.Problems.Reports;
        range.AsSection(Grammar.Range);
        double? from = range["from"] is { } first ? readEnd(first) : null;
        double? to = range["to"] is { } last ? readEnd(last) : null;
        double step = (whole ? range["step"]?.AsWhole("step", 1, int.MaxValue) : range["step"]?.AsNumber(Step)) ?? 1;
        long? points = range["points"]?.AsWhole("points", 2, Limits.GridPoints);
        bool log = Grammar.Range.Choice(range, "scale") == "log";
        if (range.Place.Problems.Reports > reportsBefore || from is not { } a || to is not { } b)
        {
            return null;
        }

        double count = points ?? Math.Floor((b - a) / step + 1e-9) + 1;
        string? problem =
            a > b ? "from is greater than to; swap them"
            : points is not null && range["step"] is not null ? "a range takes step or points, not both; remove one"
            : log && points is null ? "scale: log needs points; add, say, points: 50"
            : log && !(a * b > 0) ? "on a log scale, from and to must have the same sign and not be 0; change them or the scale"
            : count > Limits.GridPoints
                ? $"a range may have at most {Numbers.Count(Limits.GridPoints)} values; add a larger step, or points"
            : null;
        return problem is not null
            ? range.Fail<double[]>(problem)
            :
            [
                .. Enumerable
                    .Range(0, (int)count)
                    .Select(i =>
                        points is null ? a + i * step
                        : log ? a * Math.Pow(b / a, i / (count - 1))
                        : a + (b - a) * i / (count - 1)
                    )
                    .Select(value => whole ? Math.Round(value, MidpointRounding.AwayFromZero) : Tidy(value, log ? 0 : b - a))
                    .Distinct(),
            ];
    }

    /// <summary>10:200, 10-200, 10..200 and R's seq(10, 200).</summary>
    [GeneratedRegex(@"^(?:seq\()?([0-9]+) ?(?::|-|\.\.|(?<=\(.*),) ?([0-9]+)")]
    private static partial Regex OtherRange();

    /// <summary>Drops the rounding noise that makes 0.1 + 0.2 print as 0.30000000000000004.</summary>
    private static double Tidy(double value, double span) =>
        Math.Abs(value) < 1e-14 * span
            ? 0
            : double.Parse(value.ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double[]? List(Node node, string name, Func<Node, double?> read)
    {
        IReadOnlyList<Node> items = node.AsList();
        if (items.Count is 0 or > Limits.GridPoints)
        {
            return node.Fail<double[]>($"{name} needs from 1 to {Numbers.Count(Limits.GridPoints)} values, as in {{from: 10, to: 100}}");
        }

        HashSet<double> seen = [];
        double?[] values =
        [
            .. items.Select(item =>
                read(item) is { } value
                    ? seen.Add(value)
                        ? value
                        : item.Fail<double?>($"{name} = {item} is listed twice; remove one")
                    : null
            ),
        ];
        return values.Contains(null) ? null : [.. values.Select(value => value!.Value)];
    }
}
