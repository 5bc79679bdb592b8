using System.Text.Json.Serialization;
using Tailsim.Scripts.Sources;

namespace Tailsim.Simulation.Plans;

/// <summary>A family, model, copula, estimator, rule or script's function by its name, with the values of its keys.</summary>
internal sealed record Named(string Name, IReadOnlyDictionary<string, ArgumentValue> Keys)
{
    /// <summary>The file of a script's function.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Script { get; init; }

    /// <summary>The parts of a mixture.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<ShareRecord>? Parts { get; init; }

    public static Named Of(string name, Arguments arguments) => new(name, arguments.All.ToDictionary());

    public static Named Of(ScriptFunction function)
    {
        static ArgumentValue Value(ScriptValue value) =>
            value is ScriptValue.Number number ? new ArgumentValue(number.Value) : ArgumentValue.Of(value.Text);
        var keys = function.Keys.Entries.ToDictionary(key => key.Key, key => Value(key.Value));
        return new Named(function.Name, keys) { Script = function.File.Name };
    }

    /// <summary>"weibull(shape 2, scale 1)", "mixture(0.5 × a + 0.5 × b, fixed counts)" or "my_hill(trim 2) of mine.R".</summary>
    public override string ToString()
    {
        IEnumerable<string> contents = Parts is null
            ? Keys.Select(key => $"{key.Key} {key.Value}")
            : Keys.Select(key => $"{key.Value} {key.Key}").Prepend(string.Join(" + ", Parts));
        return Name + (contents.Any() ? $"({string.Join(", ", contents)})" : "") + (Script is null ? "" : $" of {Script}");
    }
}

/// <summary>A population that gives a share of the values, in a mixture or as contamination.</summary>
internal sealed record ShareRecord(double Share, Named Population)
{
    public override string ToString() => $"{Numbers.Short(Share)} × {Population}";
}
