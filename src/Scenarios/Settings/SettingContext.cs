using Tailsim.Estimators;
using Tailsim.Formulas;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>
/// What the entries of <c>estimators</c> need to know of their setting. Its n or its population may have been unreadable.
/// </summary>
internal sealed class SettingContext(ExpandedCase expanded, SamplingReading sampling)
{
    private static readonly Function PopulationQuantile = new("population_quantile", 1);
    private static readonly Function PopulationShortfall = new("population_shortfall", 1);

    /// <summary>Those that formulas may call here, beyond the usual ones.</summary>
    public static IReadOnlyList<Function> Functions { get; } = [PopulationQuantile, PopulationShortfall];

    public Mapping Keys => expanded.Keys;

    public IReadOnlyList<VariedKey> VariedEstimatorKeys => expanded.EstimatorKeys;

    /// <summary>The facts of the setting, by name.</summary>
    public IReadOnlyDictionary<string, double> FactValues => sampling.Facts;

    public IReadOnlyDictionary<string, string> Varied => expanded.Varied;

    public string Name => SettingRecord.NameOf(expanded.Name, expanded.Varied, expanded.VariedFamilies);

    public KeyPaths Paths { get; } = new(expanded.Keys, sampling.N);

    public int? N => sampling.N;

    public Population? Population => sampling.Population;

    public double ExtremalIndex => sampling.Whole?.Dependence?.Process.ExtremalIndex ?? Population?.ExtremalIndex ?? double.NaN;

    public bool IsSurvey => sampling.IsSurvey;

    public required double Level { get; init; }

    /// <summary>False if a mistake elsewhere leaves formulas without their values.</summary>
    public bool HasFacts => N is not null && Population is not null;

    /// <summary>A setting of which nothing is known, in which a value can be checked by itself.</summary>
    public static SettingContext Unknown(Place place, IEnumerable<string> variedKeys)
    {
        Dictionary<string, string> varied = variedKeys.ToDictionary(key => key, _ => "");
        var nothing = new SamplingReading(null, null, null, IsSurvey: false, Facts.Of(null, null, null, null));
        return new SettingContext(new ExpandedCase("", varied, new Mapping(place, [])), nothing) { Level = ConfidenceLevel.Usual };
    }

    /// <summary>Whether the node is text that is neither a number nor a mistyped one such as 0,5.</summary>
    public static bool IsFormula(Node node) =>
        node is Scalar { IsNull: false, Text: var text }
        && !Numbers.TryParse(text, out _)
        && text.Any(character => char.IsLetter(character) || "+-*/^(".Contains(character, StringComparison.Ordinal))
        && (text.Contains('(', StringComparison.Ordinal) || !text.Contains(',', StringComparison.Ordinal));

    /// <summary>Reads a formula in the facts, the keys' paths and these other names. It may ask the population for quantiles.</summary>
    public Formula? ReadFormula(Node node, string what, params IEnumerable<string> otherNames)
    {
        string[] names = [.. otherNames.Union(sampling.Facts.Keys).Union(expanded.Varied.Keys).Union(Paths.NumbersIn($"{node}"))];
        return FormulaReader.Read(node, what, names, Functions);
    }

    /// <summary>Needs the facts. The other names come before them.</summary>
    public double Evaluate(Formula formula, Func<string, double?>? otherValue = null)
    {
        double Value(string name) => otherValue?.Invoke(name) ?? Fact(name);
        double Ask(Call call)
        {
            double p = call.First.Evaluate(Value, Ask);
            if (p is not (>= 0 and <= 1))
            {
                return double.NaN;
            }

            return call.Function == PopulationQuantile ? Population!.Distribution.Quantile(p) : Population!.Distribution.Shortfall(p);
        }

        return formula.Root.Evaluate(Value, Ask);
    }

    /// <summary>A number, or a formula in the facts. Null after a mistake, here or elsewhere.</summary>
    public double? ReadNumber(Node node, string what)
    {
        if (!IsFormula(node))
        {
            return node.AsNumber(what);
        }

        if (ReadFormula(node, what) is not { } formula || !HasFacts)
        {
            return null;
        }

        double value = Evaluate(formula);
        return double.IsFinite(value) ? value : node.Fail<double?>($"{what} = {node} has no value for {Population}; use a number");
    }

    private double Fact(string name)
    {
        if (sampling.Facts.TryGetValue(name, out double fact))
        {
            return fact;
        }

        return Numbers.TryParse(expanded.Varied.GetValueOrDefault(name, ""), out double varied) ? varied : Paths.NumberAt(name);
    }
}
