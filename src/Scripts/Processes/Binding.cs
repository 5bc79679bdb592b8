using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>Which arguments a function is called with.</summary>
/// <param name="Function">The function.</param>
/// <param name="Constants">The same in every call.</param>
/// <param name="Whole">Vectors that come with each sample, and that every call on it gets whole.</param>
/// <param name="Each">Vectors that come with each sample, and that have one value for each call on it.</param>
internal sealed record Binding(ScriptFunction Function, ScriptValue.Map Constants, IReadOnlyList<string> Whole, IReadOnlyList<string> Each)
{
    /// <summary>Each call should give one estimate, and not a path or a sample.</summary>
    public bool GivesOneValue { get; init; }

    public string Identity =>
        field ??= $"{Function.Name}{Constants.Identity};{string.Join(',', Whole)};{string.Join(',', Each)};{GivesOneValue}";
}
