namespace Tailsim.Estimators.Rules;

/// <summary>A rule with its keys.</summary>
internal sealed record RuleChoice(RuleDefinition Definition, Arguments Arguments)
{
    public static RuleChoice Auto { get; } = new(RuleDefinition.Auto, Arguments.Defaults([]));

    public static RuleChoice Cautious { get; } = new(RuleDefinition.Cautious, Arguments.Defaults([]));

    public string Identity => $"{Definition.Name}({Arguments.Identity})";

    /// <summary>Chooses this estimator's index, on one thread. Null for auto, which needs the path: see <see cref="AutoRule"/>.</summary>
    public Func<RankedSample, IndexChoice>? ChooserFor(EstimatorDefinition estimator)
    {
        if (Definition == RuleDefinition.Cautious)
        {
            return sample => Rules.Cautious.Choose(sample, estimator);
        }

        return Definition.IsAuto ? null : new SharedRule(this).Choose;
    }
}
