namespace Tailsim.Estimators.Fits;

/// <summary>Declares the estimators that pair a way to fit the tail with something to read off it.</summary>
internal static class FitCatalogue
{
    private static readonly Way Likelihood = new("gp-ml", "GP ML", "Smith (1987)", _ => new LikelihoodFitter());

    private static readonly Way Pwm = new("gp-pwm", "GP PWM", "Hosking and Wallis (1987)", PwmFitter.From)
    {
        Parameters = [PwmFitter.Weights],
        IsFor = new GammaRange(double.NegativeInfinity, 1, "γ < 1"),
    };

    private static readonly Way Moment = new("moment", "Moment", "Dekkers, Einmahl and de Haan (1989)", _ => new MomentFitter());

    private static readonly Way Weissman = new("weissman", "Weissman", "Weissman (1978)", _ => new WeissmanFitter())
    {
        Basis = "Pareto tail of hill",
        IsFor = GammaRange.Positive,
    };

    private static readonly Way[] Fits = [Likelihood, Pwm, Moment];

    public static IReadOnlyList<EstimatorDefinition> All { get; } =
    [
        new("gp-pwm", Target.ExtremeValueIndex, EstimatorGroups.AnyTail, keys => new FittedGamma(PwmFitter.From(keys)))
        {
            Summary = "Generalised Pareto fit by probability-weighted moments, for γ < 1",
            Source = Pwm.Source,
            PaperName = Pwm.PaperName,
            Parameters = Pwm.Parameters,
            IsFor = Pwm.IsFor,
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            CostPerIndex = 40,
        },
        EfgLikelihood.Definition,
        .. Fits.Select(way => Define(way, Target.Quantile)),
        .. Fits.Append(Weissman).Select(way => Define(way, Target.Shortfall)),
        .. Fits.Append(Weissman).Select(way => Define(way, Target.Probability)),
        .. Fits.Select(way => Define(way, Target.Endpoint)),
        .. Fits.Select(way => Define(way, Target.Scale)),
    ];

    private static EstimatorDefinition Define(Way way, Target target)
    {
        GammaRange range = target switch
        {
            Target.Endpoint => GammaRange.Negative,
            Target.Shortfall => new GammaRange(way.IsFor.Least, 1, way.IsFor.Least == 0 ? "0 < γ < 1" : "γ < 1"),
            _ => way.IsFor,
        };
        string word = Targets.Of(target).Word;
        string limit = range == GammaRange.Any ? "" : $", for {range.Phrase}";
        string group = target == Target.Quantile ? EstimatorGroups.Quantiles : EstimatorGroups.TailMeasures;
        return new($"{word}-{way.Name}", target, group, keys => Create(way.Create(keys), target, keys))
        {
            Summary = $"The {word} from the {way.Basis}{limit}",
            Source = target == Target.Shortfall && way != Weissman ? $"{way.Source}; McNeil and Frey (2000)" : way.Source,
            PaperName = $"{way.PaperName} {word}",
            Parameters = way.Parameters,
            IsFor = range,
            Interval = IntervalKind.Formula,
            CostPerIndex = target == Target.Scale ? 80 : 180,
            FitCost = way == Likelihood ? FitCost.GpLikelihood : null,
        };
    }

    private static Estimator Create(TailFitter fitter, Target target, Arguments keys) =>
        target switch
        {
            Target.Quantile => new FittedMeasure(fitter, new TailQuantile(keys["p"])),
            Target.Shortfall => new FittedMeasure(fitter, new TailShortfall(keys["p"])),
            Target.Probability => new FittedMeasure(fitter, new TailProbability(keys["over"])),
            Target.Endpoint => new FittedMeasure(fitter, new TailEndpoint()),
            _ => new FittedScale(fitter),
        };

    private sealed record Way(string Name, string PaperName, string Source, Func<Arguments, TailFitter> Create)
    {
        public string Basis { get; init; } = $"fit of {Name}";

        public IReadOnlyList<Parameter> Parameters { get; init; } = [];

        public GammaRange IsFor { get; init; } = GammaRange.Any;
    }
}
