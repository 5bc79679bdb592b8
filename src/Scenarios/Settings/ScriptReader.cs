using Tailsim.Distributions;
using Tailsim.Distributions.Formulas;
using Tailsim.Estimators;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the entries that name a script. It reads the script's text too, and runs nothing.</summary>
internal sealed class ScriptReader(ScriptFolder folder)
{
    private static readonly Parameter Timeout = Parameter.Positive("timeout", "");
    private static readonly string[] KeysOfTargets = ["p", "over"];
    private static readonly string[] TailKeys = ["gamma", "rho", "theta"];

    /// <summary>An entry with a name is one of the catalogue, even if it has a key of its own called script.</summary>
    public static bool NamesScript(Node node, string nameKey) => node is Mapping map && map["script"] is not null && map[nameKey] is null;

    /// <summary>The key that the entry's target needs, if any.</summary>
    public static IEnumerable<string> TargetKeys(Mapping entry) =>
        Targets.All.Where(target => target.Word == entry["target"]?.ToString()).Select(target => target.Key?.Name).OfType<string>();

    /// <summary>Null after a mistake, here or elsewhere. The entry's other keys are read as for any estimator.</summary>
    public EstimatorScript? ReadEstimator(Mapping entry, SettingContext setting)
    {
        var values = new ScriptValueReader([.. setting.FactValues.Keys.Union(setting.Varied.Keys)], setting.Paths, setting.ReadNumber);
        ScriptFunction? function = ReadFunction(entry, "estimate", values, reserved: ["x", "grid"]);
        Node word = entry["target"] ?? new Scalar(entry.Place, "gamma");
        TargetInfo? target = word.AsOneOf("target", Targets.All, one => one.Word);
        if (function is null || target is null)
        {
            return null;
        }

        foreach (string key in KeysOfTargets.Where(key => entry[key] is not null && key != target.Key?.Name))
        {
            string owners = string.Join(" or ", Targets.All.Where(one => one.Key?.Name == key).Select(one => one.Word));
            entry.KeyOf(key).Fail($"{key} goes with the target {owners}; set target, or move {key} under with");
        }

        if (target.Key is { } own && function.Keys.ByName.ContainsKey(own.Name))
        {
            Scalar key = ((Mapping)entry["with"]!).KeyOf(own.Name);
            key.Fail($"{own.Name} decides the truth of this target; write it beside script, not under with");
        }

        Mapping grids = GridReader.Keys.Any(key => entry[key] is not null) ? entry : setting.Keys;
        return EstimatorScript.For(
            function, target.Target, hasK: (grids["k"] ?? grids["threshold"]) is not null, hasM: grids["m"] is not null
        );
    }

    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public Population? ReadPopulation(Mapping map, int? n, KeyPaths paths, PopulationReader families)
    {
        int reportsBefore = map.Place.Problems.Reports;
        map.AsSection(ScriptGrammar.Population);
        Population? marginal = map["marginal"] is { } given ? families.Read(given, "marginal") : null;
        Dictionary<string, double> facts = paths.NumbersIn($"{map}").Distinct().ToDictionary(path => path, paths.NumberAt);
        facts["n"] = n ?? double.NaN;
        var values = new ScriptValueReader(["n"], paths, (node, name) => n is null ? null : Evaluate(node, name, facts));
        if (ReadFunction(map, "draw", values, reserved: ["n"]) is not { } function)
        {
            return null;
        }

        foreach ((string name, ScriptValue value) in function.Keys.ByName.Where(key => key.Value is ScriptValue.Number))
        {
            facts[name] = ((ScriptValue.Number)value).Value;
        }

        Distribution law = marginal?.Distribution ?? new DeclaredLaw(ReadTail(map, facts));
        foreach (string key in TailKeys.Where(key => map[key] is not null && map["marginal"] is not null))
        {
            map.KeyOf(key).Fail($"marginal gives every truth, {key} too; remove one of them");
        }

        var population = new Population($"script[{function.SeedIdentity}]", Named.Of(function), law)
        {
            Script = function,
            ExtremalIndex = ReadTruth(map, facts, "extremal-index", "from 0 to 1", value => value is >= 0 and <= 1),
            Cautions = marginal?.Cautions ?? [],
        };
        return map.Place.Problems.Reports > reportsBefore ? null : population;
    }

    private static double? Evaluate(Node node, string name, Dictionary<string, double> known)
    {
        double? value = ScriptValue.Literal(node.ToString()!) is ScriptValue.Number number
            ? number.Value
            : FormulaReader.Read(node, name, known.Keys)?.Evaluate(key => known[key]);
        return value is double.NaN ? node.Fail<double?>($"{name} = {node} has no value here; use a number") : value;
    }

    /// <summary>NaN if it is not declared.</summary>
    private static double ReadTruth(Mapping map, Dictionary<string, double> known, string key, string allowed, Func<double, bool> isAllowed)
    {
        double? value = map[key] is { } node ? Evaluate(node, key, known) : null;
        if (value is not null && !isAllowed(value.Value))
        {
            map[key]!.Fail($"{key} must be {allowed}, not {Numbers.Short(value.Value)}");
        }

        return value ?? double.NaN;
    }

    private static DeclaredTail ReadTail(Mapping map, Dictionary<string, double> known)
    {
        double Read(string key, string allowed, Func<double, bool> isAllowed) => ReadTruth(map, known, key, allowed, isAllowed);
        double theta = Read("theta", "above 0", value => value > 0 && double.IsFinite(value));
        double gamma =
            Read("gamma", theta > 0 ? "0 where there is a theta" : "finite", value => theta > 0 ? value == 0 : double.IsFinite(value));
        return new DeclaredTail(theta > 0 ? 0 : gamma, Read("rho", "0 or less", value => value <= 0), theta);
    }

    private static T? ReadFile<T>(Node node, string what, Func<string, T> read)
        where T : class
    {
        try
        {
            return node.AsText(what) is { } name ? read(name) : null;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return node.Fail<T>(error.Message);
        }
    }

    private ScriptFunction? ReadFunction(Mapping map, string defaultName, ScriptValueReader values, string[] reserved)
    {
        int reportsBefore = map.Place.Problems.Reports;
        ScriptFile? file = ReadFile(map["script"]!, "script", folder.Script);
        string name = map["function"]?.AsLabel("function") ?? defaultName;
        Dependency?[] dependencies = [.. map["depends"].AsList().Select(node => ReadFile(node, "depends", folder.Dependency))];
        double timeout = map["timeout"]?.AsNumber(Timeout) ?? ScriptFunction.DefaultTimeout;
        Mapping with =
            (map["with"] is null or Scalar { IsNull: true } ? null : map["with"]!.AsMapping("with")) ?? new Mapping(map.Place, []);
        foreach (string key in reserved.Where(key => with[key] is not null))
        {
            with.KeyOf(key).Fail($"{key} is an argument that tailsim gives; call this key something else");
        }

        ScriptValue.Map? keys = values.ReadMap(with);
        if (file is null || keys is null || map.Place.Problems.Reports > reportsBefore)
        {
            return null;
        }

        return new ScriptFunction(file, name)
        {
            Keys = keys,
            Dependencies = [.. dependencies.OfType<Dependency>().Distinct()],
            Timeout = timeout,
            Cautions = values.Cautions,
        };
    }
}
