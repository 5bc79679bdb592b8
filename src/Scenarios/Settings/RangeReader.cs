using System.Globalization;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads lists and ranges of numbers. Each gives null after reporting a mistake.</summary>
internal static class RangeReader
{
    private static readonly Parameter Step = Parameter.Positive("step", "");

    public static double[]? ListOrRange(Node node, string name, bool whole, Func<Node, double?> read) =>
        node is Mapping range ? Range(range, whole, read) : List(node, name, read);

    public static double[]? Range(Mapping map, bool whole, Func<Node, double?> readEnd)
    {
        int reportsBefore = map.Place.Problems.Reports;
        map.AsSection(Grammar.Range);
        double? from = map["from"] is { } first ? readEnd(first) : null;
        double? to = map["to"] is { } last ? readEnd(last) : null;
        double? step = whole ? map["step"]?.AsWhole("step", 1, int.MaxValue) : map["step"]?.AsNumber(Step);
        long? points = map["points"]?.AsWhole("points", 2, Limits.GridPoints);
        bool isLog = Grammar.Range.Choice(map, "scale") == "log";
        if (map.Place.Problems.Reports > reportsBefore || from is null || to is null)
        {
            return null;
        }

        var range = new NumberRange(from.Value, to.Value, step, points, isLog);
        if (range.Problem is { } problem)
        {
            return map.Fail<double[]>(problem);
        }

        double Rounded(double value) => whole ? Math.Round(value, MidpointRounding.AwayFromZero) : range.Tidy(value);
        return [.. Enumerable.Range(0, (int)range.Count).Select(range.At).Select(Rounded).Distinct()];
    }

    private static double[]? List(Node node, string name, Func<Node, double?> read)
    {
        IReadOnlyList<Node> items = node.AsList();
        if (items.Count is 0 or > Limits.GridPoints)
        {
            return node.Fail<double[]>($"{name} needs from 1 to {Numbers.Count(Limits.GridPoints)} values, as in {{from: 10, to: 100}}");
        }

        List<double> values = [];
        HashSet<double> seen = [];
        foreach (Node item in items)
        {
            if (read(item) is not { } value)
            {
                continue;
            }

            if (seen.Add(value))
            {
                values.Add(value);
            }
            else
            {
                item.Fail($"{name} = {item} is listed twice; remove one");
            }
        }

        return values.Count == items.Count ? [.. values] : null;
    }

    private sealed record NumberRange(double From, double To, double? Step, long? Points, bool IsLog)
    {
        public double Count => Points ?? Math.Floor((To - From) / (Step ?? 1) + 1e-9) + 1;

        public string? Problem =>
            this switch
            {
                _ when From > To => "from is greater than to; swap them",
                { Points: not null, Step: not null } => "a range takes step or points, not both; remove one",
                { IsLog: true, Points: null } => "scale: log needs points; add, say, points: 50",
                { IsLog: true } when !(From * To > 0) =>
                    "on a log scale, from and to must have the same sign and not be 0; change them or the scale",
                { Count: > Limits.GridPoints } =>
                    $"a range may have at most {Numbers.Count(Limits.GridPoints)} values; add a larger step, or points",
                _ => null,
            };

        public double At(int i)
        {
            if (Points is null)
            {
                return From + i * (Step ?? 1);
            }

            return IsLog ? From * Math.Pow(To / From, i / (Count - 1)) : From + (To - From) * i / (Count - 1);
        }

        /// <summary>Drops the rounding noise that makes 0.1 + 0.2 print as 0.30000000000000004.</summary>
        public double Tidy(double value)
        {
            bool isNoiseAroundZero = !IsLog && Math.Abs(value) < 1e-14 * (To - From);
            return isNoiseAroundZero ? 0 : double.Parse(value.ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        }
    }
}
