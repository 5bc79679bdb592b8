namespace Tailsim.Estimators.Rules;

/// <summary>A rule with its keys.</summary>
internal sealed record RuleChoice(RuleDefinition Definition, Arguments Arguments)
{
    public static RuleChoice Auto { get; } = new(RuleDefinition.Auto, Arguments.Defaults([]));

    public string Identity => $"{Definition.Name}({Arguments.Identity})";
}
