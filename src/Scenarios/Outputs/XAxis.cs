using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Charts;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>What a figure runs along: an index, a formula, or the names of a key.</summary>
internal sealed record XAxis(string Key, Axis Axis, bool IsIndex, Func<SummaryRow, double> Of)
{
    public static XAxis? Read(Mapping part, KnownNames known, IReadOnlyList<SummaryRow> cells)
    {
        Node node = part["x"]
            ?? new Scalar(
                part.Place,
                cells.All(cell => cell.IsAuto) ? "estimator"
                    : cells.All(cell => cell.IsAuto || cell.Point.M is not null) ? "m"
                    : "k"
            );
        string key = node.ToString()!;
        Axis axis = ReadAxis(
            part,
            "x",
            new Axis(
                key switch
                {
                    "k" when cells.All(cell => cell.Setting.Texts["survey"] != "") => "K (population units)",
                    "gamma" => "γ",
                    "rho" => "ρ",
                    "theta" => "θ",
                    _ => key.Replace('.', ' '),
                }
            )
        );
        if (
            key is "case" or "estimator"
            || (known.SettingKeys.Contains(key) && cells.Any(cell => double.IsNaN(known.Summary.Value(cell, key))))
        )
        {
            List<string> names = [.. cells.Select(cell => cell.Coordinate(key)).Distinct()];
            return names.Count > Limits.Panels
                ? node.Fail<XAxis>($"an axis may have at most {Limits.Panels} names; select fewer rows with where")
                : new XAxis(key, axis with { Categories = names, Scale = AxisScale.Linear }, false, cell =>
                    names.IndexOf(cell.Coordinate(key))
                );
        }

        if (FormulaReader.Read(node, "x", [.. known.Constants, "case", "estimator"]) is not { } formula)
        {
            return null;
        }

        var x = new XAxis(key, axis, formula.Names.Any(name => name is "k" or "m"), cell => known.Summary.Value(cell, formula));
        SummaryRow? stray = cells.FirstOrDefault(cell =>
            !(x.IsIndex && cell.IsAuto) && !(double.IsFinite(x.Of(cell)) && (axis.Scale == AxisScale.Linear || x.Of(cell) > 0))
        );
        return stray is null
            ? x
            : node.Fail<XAxis>(
                $"x = {key} has no {(axis.Scale == AxisScale.Log ? "positive " : "")}value for {stray.Estimator.Label} in {stray.Setting}; "
                    + "change x, or leave those rows out with where"
            );
    }

    /// <summary>Applies the keys such as x-label, x-scale and x-limits.</summary>
    public static Axis ReadAxis(Mapping keys, string name, Axis axis)
    {
        axis = axis with
        {
            Label = keys[$"{name}-label"]?.AsLabel($"{name}-label") ?? axis.Label,
            Scale = ExhibitGrammar.Part.Choice(keys, $"{name}-scale") switch
            {
                "log" => AxisScale.Log,
                "linear" => AxisScale.Linear,
                _ => axis.Scale,
            },
        };
        if (keys[$"{name}-limits"] is not { } limits)
        {
            return axis;
        }

        if (
            limits.AsList().Select(limit => limit.AsNumber($"{name}-limits")).ToArray() is [{ } low, { } high]
            && low < high
            && (low > 0 || axis.Scale != AxisScale.Log)
        )
        {
            return axis with { Limits = (low, high), Scale = axis.Scale == AxisScale.Log ? AxisScale.Log : AxisScale.Linear };
        }

        limits.Fail(
            $"{name}-limits must be [low, high] with low below high{(axis.Scale == AxisScale.Log ? ", and above 0 on a log scale" : "")}"
        );
        return axis;
    }
}
