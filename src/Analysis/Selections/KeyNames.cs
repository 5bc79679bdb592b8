using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Selections;

/// <summary>What figures and tables print in place of a scenario's keys. Selections and CSV files keep the keys.</summary>
internal static partial class KeyNames
{
    private const string GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega";

    private static readonly Dictionary<string, string> Words = new(
        GreekNames.Split(' ').Zip("αβγδεζηθικλμνξπρστυφχψω", (name, letter) => KeyValuePair.Create(name, $"{letter}"))
    )
    {
        ["mse"] = "MSE",
        ["rmse"] = "RMSE",
        ["mcse"] = "MCSE",
        ["q025"] = "2.5% quantile",
        ["q975"] = "97.5% quantile",
    };

    // The families whose keys are not what a paper would write.
    private static readonly Dictionary<string, string> Families =
        new()
        {
            ["burr"] = "Burr",
            ["fisher"] = "Fisher",
            ["frechet"] = "Fréchet",
            ["gev"] = "GEV",
            ["gp"] = "generalised Pareto",
            ["inverse-gamma"] = "inverse gamma",
            ["pareto"] = "Pareto",
            ["reverse-burr"] = "reverse Burr",
            ["student-t"] = "Student's t",
            ["truncated-normal"] = "truncated normal",
            ["weibull"] = "Weibull",
        };

    /// <summary>
    /// "ρ" for population.rho, "a" for estimators.with.a, "censoring γ". The first two keep their first step only if another of the keys
    /// would get the same name.
    /// </summary>
    public static string Of(string key, IEnumerable<string> keys)
    {
        static string[] Steps(string key) => [.. key.Split('.').Where(step => step != "with")];
        static string Name(IEnumerable<string> steps) => string.Join(' ', steps.Select(InWords));
        static string ShortName(string key) => Name(Steps(key) is ["population" or "estimators", _, ..] steps ? steps[1..] : Steps(key));

        bool isShared = keys.Any(other => other != key && ShortName(other) == ShortName(key));
        return isShared ? Name(Steps(key)) : ShortName(key);
    }

    /// <summary>"MSE", "relative MSE", "k × variance".</summary>
    public static string OfFormula(string formula)
    {
        string withKeyNames = Path().Replace(formula, path => Of(path.Value, keys: []));
        return Name().Replace(RowWords.OfMeasure(withKeyNames), name => InWords(name.Value));
    }

    /// <summary>A copy with the family's printed name and typographic minus signs. The function gives each key's printed form.</summary>
    public static Named InPrint(Named named, Func<string, string> keyName)
    {
        static ArgumentValue Printed(ArgumentValue value) => value.Word is null ? ArgumentValue.Of(Prose.Number(value.Number)) : value;

        // A mixture's key is a phrase, and a user's keys a_b and a-b would be printed alike.
        bool keepsKeys = named.Parts is not null || named.Keys.Keys.DistinctBy(keyName).Count() < named.Keys.Count;
        return named with
        {
            Name = named.Script is null ? Families.GetValueOrDefault(named.Name, named.Name) : named.Name,
            Keys = named.Keys.ToDictionary(key => keepsKeys ? key.Key : keyName(key.Key), key => Printed(key.Value)),
            Parts = named.Parts?.Select(part => part with { Population = InPrint(part.Population, keyName) }).ToArray(),
        };
    }

    /// <summary>A copy that reads as "Burr(γ = 0.5, ρ = −1)".</summary>
    public static Named InPrint(Named named) => InPrint(named, key => $"{InWords(key)} =");

    /// <summary>The row's value of a key, with the printed name of an estimator or a family.</summary>
    public static string Shown(this SummaryTable summary, SummaryRow row, string key) =>
        key switch
        {
            "estimator" => summary.Names.Of(row.Estimator.Label),
            _ when row.Setting.VariedFamilies.TryGetValue(key, out Named? family) => InPrint(family).ToString(),
            "population" or "population.family" or "censoring" or "censoring.family" =>
                Families.GetValueOrDefault(row.Label(key), row.Label(key)),
            _ => row.Label(key),
        };

    private static string InWords(string name) =>
        string.Join(' ', name.Split('_', '-').Select(word => Words.GetValueOrDefault(word, word)));

    [GeneratedRegex(@"\b[A-Za-z]\w*(\.\w+)+")]
    private static partial Regex Path();

    [GeneratedRegex("[A-Za-z][A-Za-z0-9_]*")]
    private static partial Regex Name();
}
