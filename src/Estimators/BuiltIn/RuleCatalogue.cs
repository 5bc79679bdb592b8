using Tailsim.Estimators.Rules;

namespace Tailsim.Estimators.BuiltIn;

internal static class RuleCatalogue
{
    public static IReadOnlyList<RuleDefinition> All { get; } =
    [
        RuleDefinition.Auto,
    ];
}
