namespace Tailsim.Estimators.Gamma;

/// <summary>The names and abilities of the sixteen forms of <see cref="MomentEstimator"/>.</summary>
internal static class MomentDefinitions
{
    public static IEnumerable<EstimatorDefinition> All =>
        Enum.GetValues<MomentCombination>()
            .SelectMany(combination => Enum.GetValues<CensoringTreatment>().Select(treatment => Define(combination, treatment)));

    private static EstimatorDefinition Define(MomentCombination combination, CensoringTreatment treatment)
    {
        const string Worms = "Worms and Worms (2015)";
        (string name, string summary, string source) = combination switch
        {
            MomentCombination.Hill => ("hill", "Mean log-excess, for γ > 0", "Hill (1975)"),
            MomentCombination.Moment => ("moment", "From the first two moments of the log-excesses", "Dekkers, Einmahl and de Haan (1989)"),
            MomentCombination.Type1 => ("moment-type1", "From the moments alpha to alpha + 2, for γ < 0", Worms),
            _ => ("moment-type2", "From the moments 1, alpha and alpha + 1, for γ < 0", Worms),
        };
        (string suffix, summary, source) = treatment switch
        {
            CensoringTreatment.None => ("", summary, source),
            CensoringTreatment.Efg => ("-efg", $"{name}, divided by the uncensored share", "Einmahl, Fils-Villetard and Guillou (2008)"),
            CensoringTreatment.KaplanMeier => ("-km", $"{name} with Kaplan–Meier weights", Worms),
            _ => ("-leurgans", $"{name} with Leurgans weights", Worms),
        };
        (string group, GammaRange range) = combination switch
        {
            MomentCombination.Hill => (EstimatorGroups.HeavyTails, GammaRange.Positive),
            MomentCombination.Moment => (EstimatorGroups.AnyTail, GammaRange.Any),
            _ => (EstimatorGroups.BoundedTails, GammaRange.Negative),
        };
        Estimator Create(Arguments keys) => new MomentEstimator(combination, treatment, keys.Find("alpha") ?? 1);
        return new(name + suffix, Target.ExtremeValueIndex, treatment == CensoringTreatment.None ? group : EstimatorGroups.Censored, Create)
        {
            Summary = summary,
            Sources = [source],
            PaperName = PaperName(combination, treatment),
            IsFor = range,
            FailsUnderFixedLimit = treatment != CensoringTreatment.None && name + suffix != "hill-efg",
            Parameters = combination is MomentCombination.Type1 or MomentCombination.Type2
                ? [new("alpha", "The order of the moments") { AtLeast = 1, Default = 2 }]
                : [],
            Interval = MomentEstimator.HasFormula(combination, treatment) ? IntervalKind.Formula : IntervalKind.RowBootstrap,
            UsesStatus = treatment != CensoringTreatment.None,
            ReadsOnlyTop = true,
            Cost = name + suffix == "hill" ? 6 : 20,
        };
    }

    private static string PaperName(MomentCombination combination, CensoringTreatment treatment)
    {
        string name = combination switch
        {
            MomentCombination.Hill => "Hill",
            MomentCombination.Moment => "Moment",
            MomentCombination.Type1 => "Type 1 moment",
            _ => "Type 2 moment",
        };
        return treatment switch
        {
            CensoringTreatment.None => name,
            CensoringTreatment.Efg => $"{name} (EFG)",
            CensoringTreatment.KaplanMeier => $"{name} (KM)",
            _ => $"{name} (Leurgans)",
        };
    }
}
