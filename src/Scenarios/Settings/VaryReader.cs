using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>A key under <c>vary</c>, with all its values.</summary>
internal sealed record VariedAxis(Scalar Key, IReadOnlyList<Node> Values);

/// <summary>Reads <c>vary</c>.</summary>
internal static class VaryReader
{
    public const string EstimatorPrefix = "estimators.";

    private static readonly string[] Variable = [.. SampleGrammar.Keys.Select(key => key.Name), "level"];

    public static List<VariedAxis> Read(Node? vary)
    {
        Mapping? keys = vary is null or Scalar { IsNull: true } ? null : vary.AsMapping("vary");
        return [.. (keys?.Entries ?? []).Select(entry => ReadAxis(entry.Key, entry.Value)).OfType<VariedAxis>()];
    }

    /// <summary>A value as the summary shows it.</summary>
    public static string Show(Node value) =>
        value is Scalar scalar && Numbers.TryParse(scalar.Text, out double number) ? Numbers.Exact(number + 0.0) : value.ToString()!;

    private static VariedAxis? ReadAxis(Scalar key, Node node)
    {
        if (KeyProblem(key.Text) is { } problem)
        {
            return key.Fail<VariedAxis>(problem);
        }

        IReadOnlyList<Node> values = node is Mapping range ? ReadRange(range, whole: key.Text == "n") : node.AsList();
        HashSet<string> seen = [];
        foreach (Node value in values)
        {
            if (!seen.Add(Show(value)))
            {
                value.Fail($"{key} is given this value twice; remove one");
            }
        }

        if (values.Count == 0 && node is not Mapping)
        {
            node.Fail($"{key} has no values; give a list or a range");
        }

        return values.Count == 0 ? null : new VariedAxis(key, values);
    }

    private static string? KeyProblem(string key)
    {
        string head = key.Split('.')[0];
        return key switch
        {
            "estimators.name" or "estimators.label" => $"'{key}' cannot be varied; list the estimators side by side",
            _ when Variable.Contains(head) || key.StartsWith(EstimatorPrefix, StringComparison.Ordinal) => null,
            "k" or "m" or "threshold" => $"'{head}' cannot be varied; give its values as the grid, as in {head}: [10, 20]",
            _ => $"'{head}' cannot be varied; vary takes {string.Join(", ", Variable)} or a path into one, as in population.{head}, "
                + $"or an estimators' key, as in estimators.p, and cases can replace any key",
        };
    }

    private static Node[] ReadRange(Mapping range, bool whole)
    {
        double[] values = RangeReader.Range(range, whole, bound => bound.AsNumber("a range's end")) ?? [];
        return [.. values.Select(value => new Scalar(range.Place, Numbers.Exact(value)))];
    }
}
