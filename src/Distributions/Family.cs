namespace Tailsim.Distributions;

/// <summary>Declares a family of distributions. Validation, listings and the JSON Schema follow from it.</summary>
/// <param name="name">What a scenario writes after <c>family:</c>.</param>
/// <param name="create">Builds a member. An <see cref="ArgumentException"/> is reported as a mistake in the scenario.</param>
public sealed class Family(string name, Func<Arguments, Distribution> create)
{
    /// <summary>What a scenario writes after <c>family:</c>.</summary>
    public string Name { get; } = name;

    /// <summary>The definition and the truth, in a line.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The family's keys.</summary>
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    internal Func<Arguments, Distribution> Create { get; } = create;
}
