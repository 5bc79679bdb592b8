using System.Text.RegularExpressions;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Rules;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>What stands under k, m or threshold: values, or a rule that chooses one on each sample.</summary>
internal sealed record Grid(IReadOnlyList<double> Values, RuleChoice? Rule = null);

/// <summary>Reads the value of k, m or threshold for one sample size.</summary>
internal sealed partial class GridReader(MethodContext context)
{
    public static IReadOnlyList<string> Keys { get; } = ["k", "m", "threshold"];

    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public Grid? Read(string key, Node node)
    {
        if (NamesRule(node))
        {
            return ReadRule(key, node) is { } rule ? new Grid([], rule) : null;
        }

        if (node is Sequence list && list.Items.FirstOrDefault(NamesRule) is { } listed)
        {
            string fix = context.Syntax == Syntax.Scenario
                ? "name the estimator once for each, with a k and a label of its own, or write vary: {estimators.k: [...]}"
                : "give it alone";
            return listed.Fail<Grid>($"a rule cannot stand in a list; {fix}");
        }

        bool isThreshold = key == "threshold";
        Func<Node, double?> readOne = isThreshold ? entry => context.ReadNumber(entry, key) + 0.0 : entry => ReadIndex(entry, key);
        return RangeReader.ListOrRange(node, key, whole: !isThreshold, readOne) is { } values ? new Grid(values) : null;
    }

    /// <summary>10:200, 10-200, 10..200 and R's seq(10, 200).</summary>
    [GeneratedRegex(@"^(?:seq\()?([0-9]+) ?(?::|-|\.\.|(?<=\(.*),) ?([0-9]+)")]
    private static partial Regex OtherRange();

    [GeneratedRegex("^[A-Za-z]{3,}(-[A-Za-z]+)*$")]
    private static partial Regex Words();

    /// <summary>Words that are not facts can only be meant as a rule.</summary>
    private bool NamesRule(Node node) =>
        node switch
        {
            Mapping map => map["rule"] is not null,
            Scalar { IsNull: false } scalar => Words().IsMatch(scalar.Text) && !context.IsFact(scalar.Text.Split('-')[0]),
            _ => false,
        };

    private RuleChoice? ReadRule(string key, Node node)
    {
        Mapping map = Declarations.Named(node, "rule", "a rule")!;
        if (map["rule"]!.AsOneOf("rule", RuleCatalogue.All, rule => rule.Name) is not { } definition)
        {
            return null;
        }

        if (key != "k" && !(key == "m" && definition.ChoosesM))
        {
            return node.Fail<RuleChoice>($"{definition.Name} chooses k; write it under {context.Syntax.Name("k")}");
        }

        Arguments? arguments = new ArgumentReader(context).Read(map, $"the rule {definition.Name}", definition.Parameters, ["rule"]);
        object Create() => definition.Create?.Invoke(arguments!) ?? new object();
        bool isValid = arguments is not null && Declarations.Construct(map, definition.Name, Create) is not null;
        return isValid ? new RuleChoice(definition, arguments!) : null;
    }

    private double? ReadIndex(Node entry, string key)
    {
        int max = (context.N ?? Limits.SampleSize) - (key == "k" ? 1 : 0);
        double? value = ReadCount(entry, key);
        if (value is null || (value >= 1 && value <= max))
        {
            return value;
        }

        string range = $"with n = {context.N}, {key} runs from 1 to {max}";
        return entry.Fail<double?>($"{key} = {Numbers.Exact(value.Value)} is outside the sample: {range}; change the grid");
    }

    /// <summary>A formula over the facts, such as n/2, is rounded down.</summary>
    private double? ReadCount(Node entry, string key)
    {
        string text = entry.ToString()!;
        if (OtherRange().Match(text) is { Success: true } range)
        {
            string spelt = context.Syntax.Range(range.Groups[1].Value, range.Groups[2].Value);
            return entry.Fail<double?>($"write the range {text} as {spelt}, with a step if you like");
        }

        bool isNumber = Numbers.TryParse(text, out double number);
        if (entry is Scalar { IsNull: false } && !isNumber && text.Any(char.IsLetter))
        {
            return context.ReadNumber(entry, key) is { } value ? Math.Floor(value + 1e-9) : null;
        }

        if (isNumber && number is > 0 and < 1)
        {
            return entry.Fail<double?>($"{key} is a count; for a share of the sample, write {text}*n");
        }

        return entry.AsWhole(key, 1, Limits.SampleSize);
    }
}
