using Tailsim.Estimators.Rules;

namespace Tailsim.Estimators.BuiltIn;

internal static class RuleCatalogue
{
    public static IReadOnlyList<RuleDefinition> All { get; } =
    [
        RuleDefinition.Auto,
        RuleDefinition.Cautious,
        Amse.Definition,
        DoubleBootstrap.Definition,
        Danielsson.Definition,
        DreesKaufmann.Definition,
        GuillouHall.Definition,
        KolmogorovSmirnov.Definition,
        QuantileDistance.Definition,
        ReissThomas.Definition,
    ];
}
