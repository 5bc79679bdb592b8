using System.Text.RegularExpressions;
using Tailsim.Distributions.Formulas;
using Tailsim.Formulas;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads a population of <c>family: formula</c>.</summary>
internal sealed partial class FormulaPopulationReader
{
    private readonly Mapping map;
    private readonly string kind;
    private readonly string variable;
    private readonly SortedDictionary<string, double> constants = new(StringComparer.Ordinal);
    private readonly HashSet<string> used = [];

    private FormulaPopulationReader(Mapping map, string kind)
    {
        this.map = map;
        this.kind = kind;
        variable = kind == "quantile" ? "p" : "x";
    }

    public static Population? Read(Mapping map)
    {
        int reportsBefore = map.Place.Problems.Reports;
        if (map.Entries.FirstOrDefault(entry => entry.Key.Text.Contains(')', StringComparison.Ordinal)).Key is { } cutOff)
        {
            return cutOff.Fail<Population>("a comma has cut this formula in two; between { }, put quotes around a formula that has one");
        }

        map.AsSection(SampleGrammar.Formula);
        if (map["quantile"] is not null && map["survival"] is not null)
        {
            return map.KeyOf("survival").Fail<Population>("a formula population has a quantile or a survival, not both; remove one");
        }

        if (map.Place.Problems.Reports > reportsBefore)
        {
            return null;
        }

        if (map["quantile"] is null && map["survival"] is null)
        {
            return map.Fail<Population>("a formula population needs quantile (in p) or survival (in x); add one, as in quantile: p^(-1/2)");
        }

        return new FormulaPopulationReader(map, map["quantile"] is null ? "survival" : "quantile").Read(reportsBefore);
    }

    [GeneratedRegex(@"\p{L}[\w.]*")]
    private static partial Regex Word();

    /// <summary>The formula in a canonical form, so that spaces and extra brackets do not change the draws.</summary>
    private static string Canonical(Term term) =>
        term switch
        {
            Constant constant => Numbers.Exact(constant.Value),
            Call { Second: null } call => $"{call.Function.Name}({Canonical(call.First)})",
            Call call => $"{call.Function.Name}({Canonical(call.First)},{Canonical(call.Second!)})",
            _ => ((Variable)term).Name,
        };

    private Population? Read(int reportsBefore)
    {
        ReadConstants();
        Formula? formula = ReadFormula(kind, [variable, .. constants.Keys]);
        DeclaredTail tail = ReadTail();
        double lower = ReadEnd("lower") ?? double.NegativeInfinity;
        double upper = ReadEnd("upper") ?? double.PositiveInfinity;
        if (map.Place.Problems.Reports > reportsBefore || formula is null)
        {
            return null;
        }

        if (constants.Keys.Except(used).FirstOrDefault() is { } unused)
        {
            return ((Mapping)map["with"]!).KeyOf(unused).Fail<Population>($"no formula of this population uses '{unused}'; remove it");
        }

        if (lower >= upper)
        {
            return (map["lower"] ?? map).Fail<Population>("lower must be less than upper");
        }

        Func<double, double> function = formula.OfOne(variable, name => constants[name]);
        FormulaDistribution Create() =>
            kind == "quantile" ? new QuantileFormula(function, tail) : new SurvivalFormula(function, lower, upper, tail);

        string given = string.Concat(constants.Select(pair => $", {pair.Key} {Numbers.Short(pair.Value)}"));
        if (Declarations.Construct(map[kind]!, given == "" ? kind : $"{kind} (with {given[2..]})", Create) is not { } distribution)
        {
            return null;
        }

        IEnumerable<string> values = formula.Names.Where(constants.ContainsKey).Select(name => Numbers.Exact(constants[name] + 0.0));
        string ends = $"{Numbers.Exact(lower + 0.0)},{Numbers.Exact(upper + 0.0)}";
        var keys = constants.Select(pair => (pair.Key, new ArgumentValue(pair.Value)));
        var record = new Named("formula", keys.Prepend((kind, ArgumentValue.Of(formula.Text.ReplaceLineEndings(" ")))).ToDictionary());
        return new Population($"{kind}[{Canonical(formula.Root)};{string.Join(',', values)};{ends}]", record, distribution)
        {
            Cautions = distribution.IndexAgainstDeclared() is { } index ? [Contradiction(record.ToString(), tail, index)] : [],
        };
    }

    private string Contradiction(string description, DeclaredTail tail, double index) =>
        $"the far tail of {description} has γ near {Numbers.Short(Math.Round(index, 4), 3)}, not the declared "
        + $"γ = {Numbers.Short(tail.Gamma)}, against which errors are measured; check the formula, and "
        + (map["gamma"] is { } gamma ? $"gamma on line {gamma.Place.Line}" : "theta, which implies γ = 0");

    private void ReadConstants()
    {
        foreach ((Scalar key, Node value) in map["with"]?.AsMapping("with")?.Entries ?? [])
        {
            if (key.Text == variable)
            {
                key.Fail($"{variable} is the variable of {kind}; give this constant another name");
            }

            constants[key.Text] = value.AsNumber(key.Text) ?? double.NaN;
        }
    }

    private DeclaredTail ReadTail()
    {
        double? gamma = ReadNumber("gamma", "a finite number", double.IsFinite);
        double? rho = ReadNumber("rho", "0 or less", value => value <= 0);
        double? theta = ReadNumber("theta", "above 0", value => value > 0 && double.IsFinite(value));
        if (theta is not null && gamma is not (null or 0))
        {
            map.KeyOf("theta").Fail("only a tail with gamma 0 has a Weibull tail coefficient; remove theta, or set gamma to 0");
        }

        return new DeclaredTail(gamma ?? (theta is null ? double.NaN : 0), rho ?? double.NaN, theta ?? double.NaN);
    }

    private double? ReadEnd(string key)
    {
        if (kind == "quantile" && map[key] is not null)
        {
            return map.KeyOf(key).Fail<double?>($"{key} goes with survival, and a quantile has its own ends; remove the key");
        }

        return ReadNumber(key, "a number", value => !double.IsNaN(value));
    }

    /// <summary>A formula in the constants, or infinity as YAML, R or a paper spells it. Null if it is absent or invalid.</summary>
    private double? ReadNumber(string key, string allowed, Func<double, bool> isAllowed)
    {
        if (map[key] is not { } node)
        {
            return null;
        }

        string text = node.ToString()!;
        double? value;
        if (text.TrimStart('+', '-', '−').ToUpperInvariant() is "INF" or ".INF" or "∞" && !constants.ContainsKey(text))
        {
            value = text[0] is '-' or '−' ? double.NegativeInfinity : double.PositiveInfinity;
        }
        else
        {
            value = ReadFormula(key, [.. constants.Keys])?.Evaluate(name => constants[name]);
        }

        if (value is null || isAllowed(value.Value) || constants.Values.Any(double.IsNaN))
        {
            return value;
        }

        return node.Fail<double?>($"{key} must be {allowed}, not {(double.IsNaN(value.Value) ? "undefined" : Numbers.Short(value.Value))}");
    }

    private Formula? ReadFormula(string key, string[] names)
    {
        // Every word is accepted as a name here, so that an unknown one gets the advice below and not the general one.
        Node node = map[key]!;
        Formula? formula = FormulaReader.Read(node, key, [.. Word().Matches(node.ToString()!).Select(word => word.Value)]);
        if (formula?.Names.Except(names).FirstOrDefault() is { } unknown)
        {
            string known = names.Length == 0 ? "" : $", or use {string.Join(", ", names)}";
            return node.Fail<Formula>($"unknown name '{unknown}' in {key}; give it a value, as in with: {{{unknown}: 1/2}}{known}");
        }

        used.UnionWith(formula?.Names ?? []);
        return formula;
    }
}
