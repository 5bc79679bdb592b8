using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Calls;

/// <summary>The arguments that tailsim has for a function, of which it gets those that it declares. Its own keys take priority.</summary>
internal sealed class ScriptArguments(ScriptFunction function)
{
    public Dictionary<string, double> Numbers { get; init; } = [];

    /// <summary>Vectors that every call on a sample gets whole.</summary>
    public IReadOnlyList<string> Whole { get; init; } = [];

    /// <summary>Vectors of which each call on a sample gets one value.</summary>
    public IReadOnlyList<string> Each { get; init; } = [];

    /// <summary>Throws if the function needs an argument that is not available.</summary>
    public Binding Bind(ScriptHost host)
    {
        Signature signature = host.Describe(function);
        IReadOnlyDictionary<string, ScriptValue> keys = function.Keys.ByName;
        string place = function.File.At(signature.Line);
        string[] available = [.. Whole.Concat(Each).Concat(Numbers.Keys).Concat(keys.Keys).Distinct()];
        if (signature.Required.Except(available).FirstOrDefault() is { } unknown)
        {
            string problem = $"{function.Name} needs the argument '{unknown}', which tailsim does not have";
            throw host.Fail(new InputException($"{place}: {problem}; {FixFor(unknown, available)}"));
        }

        Dictionary<string, ScriptValue> constants = [];
        foreach ((string name, ScriptValue value) in keys)
        {
            if (signature.TakesAny || signature.Names.Contains(name))
            {
                constants[name] = value;
            }
            else
            {
                host.WarnOnce(
                    $"{place}: {function.Name} has no argument '{name}', so that key does nothing; declare it, or remove the key"
                );
            }
        }

        bool IsWanted(string name) => signature.Names.Contains(name) && !keys.ContainsKey(name);
        foreach (string name in Numbers.Keys.Where(IsWanted))
        {
            constants[name] = new ScriptValue.Number(Numbers[name]);
        }

        return new Binding(function, new ScriptValue.Map(constants), [.. Whole.Where(IsWanted)], [.. Each.Where(IsWanted)]);
    }

    private string FixFor(string unknown, string[] available) =>
        unknown switch
        {
            "k" or "m" or "threshold" or "grid" when Whole.Count > 0 => $"give it a grid of {(unknown == "grid" ? "k" : unknown)}",
            "p" when Whole.Count > 0 => "give it the target quantile or shortfall, and p",
            "over" when Whole.Count > 0 => "give it the target probability, and over",
            _ => $"give it a value or a default, or rename it: the arguments here are {string.Join(", ", available)}",
        };
}
