using System.Globalization;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads lists and ranges of numbers. Each gives null after reporting a mistake.</summary>
internal static class RangeReader
{
    private static readonly Parameter Step = Parameter.Positive("step", "");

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

        // Arguments keep their first value as it is, and one digit more than scenarios do: both have been released so.
        bool isArgument = map.Place.Argument is not null;
        double Tidy(int i) => isArgument && i == 0 ? range.From : range.Tidy(range.At(i), isArgument ? "G14" : "G13");
        double Whole(int i) => Math.Round(range.At(i), MidpointRounding.AwayFromZero);
        return [.. Enumerable.Range(0, (int)range.Count).Select(i => whole ? Whole(i) : Tidy(i)).Distinct()];
    }

    /// <summary>One value, a range, or a list of both. Ranges may overlap.</summary>
    public static double[]? ListOrRange(Node node, string name, bool whole, Func<Node, double?> read)
    {
        List<double> values = [];
        HashSet<double> listed = [];
        bool isValid = true;
        foreach (Node item in node.AsList().TakeWhile(_ => values.Count <= Limits.GridPoints))
        {
            double? single = item is Mapping ? null : read(item);
            if (single is { } value && !listed.Add(value))
            {
                single = item.Fail<double?>($"{name} = {item} is listed twice; remove one");
            }

            double[]? added = item is Mapping range ? Range(range, whole, read) : null;
            values.AddRange(single is null ? added ?? [] : [single.Value]);
            isValid &= single is not null || added is not null;
        }

        if (isValid && values.Count is 0 or > Limits.GridPoints)
        {
            return node.Fail<double[]>($"{name} needs from 1 to {Numbers.Count(Limits.GridPoints)} values");
        }

        return isValid ? [.. values.Distinct()] : null;
    }

    private sealed record NumberRange(double From, double To, double? Step, long? Points, bool IsLog)
    {
        public double Count => Points ?? Math.Floor((To - From) / (Step ?? 1) + 1e-9) + 1;

        public string? Problem =>
            this switch
            {
                _ when From > To => "the range starts above its end; swap the two",
                { Points: not null, Step: not null } => "a range takes step or points, not both; remove one",
                { IsLog: true, Points: null } => "scale: log needs points; add, say, points: 50",
                { IsLog: true } when !(From * To > 0) =>
                    "on a log scale, from and to must have the same sign and not be 0; change them or the scale",
                { Count: > Limits.GridPoints } =>
                    $"a range may have at most {Numbers.Count(Limits.GridPoints)} values; add a larger step",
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
        public double Tidy(double value, string format)
        {
            bool isNoiseAroundZero = !IsLog && Math.Abs(value) < 1e-14 * (To - From);
            return isNoiseAroundZero ? 0 : double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        }
    }
}
