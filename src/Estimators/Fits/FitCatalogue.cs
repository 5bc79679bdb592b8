namespace Tailsim.Estimators.Fits;

/// <summary>Declares the estimators that pair a method to fit the tail with something to read off it.</summary>
internal static class FitCatalogue
{
    private static readonly FitMethod Likelihood = new("gp-ml", "GP ML", "Smith (1987)", _ => new LikelihoodFitter())
    {
        FitCost = FitCost.GpLikelihood,
    };

    private static readonly FitMethod Censored =
        new("gp-ml-censored", "Censored GP ML", "Davison and Smith (1990)", _ => new CensoredLikelihoodFitter())
        {
            FitCost = new("gp-ml-censored", (_, k) => 8000 + 25.0 * k),
            UsesStatus = true,
        };

    private static readonly FitMethod Pwm = new("gp-pwm", "GP PWM", "Hosking and Wallis (1987)", PwmFitter.From)
    {
        Parameters = [PwmFitter.Weights],
        IsFor = new GammaRange(double.NegativeInfinity, 1, "γ < 1"),
    };

    private static readonly FitMethod Moment = new("moment", "Moment", "Dekkers, Einmahl and de Haan (1989)", _ => new MomentFitter());

    private static readonly FitMethod Weissman = new("weissman", "Weissman", "Weissman (1978)", _ => new WeissmanFitter())
    {
        Basis = "Pareto tail of hill",
        IsFor = GammaRange.Positive,
    };

    private static readonly FitMethod[] Fits = [Likelihood, Pwm, Moment];

    public static IReadOnlyList<EstimatorDefinition> All { get; } =
    [
        new("gp-pwm", Target.ExtremeValueIndex, EstimatorGroups.AnyTail, keys => new FittedGamma(PwmFitter.From(keys)))
        {
            Summary = "Generalised Pareto fit by probability-weighted moments, for γ < 1",
            Sources = [Pwm.Source],
            PaperName = Pwm.PaperName,
            Parameters = Pwm.Parameters,
            IsFor = Pwm.IsFor,
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            CostPerIndex = 40,
        },
        EfgLikelihood.Definition,
        new(Censored.Name, Target.ExtremeValueIndex, EstimatorGroups.Censored, keys => new FittedGamma(Censored.Create(keys)))
        {
            Summary = "Generalised Pareto fit by the censored likelihood; also valid under fixed limits",
            Sources = [Censored.Source],
            PaperName = Censored.PaperName,
            Interval = IntervalKind.Formula,
            HasProfile = true,
            UsesStatus = true,
            FitCost = Censored.FitCost,
        },
        .. Fits.Append(Censored).Select(method => Define(method, Target.Quantile)),
        .. Fits.Append(Weissman).Append(Censored).Select(method => Define(method, Target.Shortfall)),
        .. Fits.Append(Weissman).Append(Censored).Select(method => Define(method, Target.Probability)),
        .. Fits.Select(method => Define(method, Target.Endpoint)),
        .. Fits.Append(Censored).Select(method => Define(method, Target.Scale)),
    ];

    private static EstimatorDefinition Define(FitMethod method, Target target)
    {
        GammaRange range = target switch
        {
            Target.Endpoint => GammaRange.Negative,
            Target.Shortfall => new GammaRange(method.IsFor.Min, 1, method.IsFor.Min == 0 ? "0 < γ < 1" : "γ < 1"),
            _ => method.IsFor,
        };
        string word = Targets.Of(target).Word;
        string limit = range == GammaRange.Any ? "" : $", for {range.Phrase}";
        string group = target == Target.Quantile ? EstimatorGroups.Quantiles : EstimatorGroups.TailMeasures;
        return new($"{word}-{method.Name}", target, group, keys => Create(method.Create(keys), target, keys))
        {
            Summary = $"The {word} from the {method.Basis}{limit}",
            Sources = target == Target.Shortfall && method != Weissman ? [method.Source, "McNeil and Frey (2000)"] : [method.Source],
            PaperName = $"{method.PaperName} {word}",
            Parameters = method.Parameters,
            IsFor = range,
            Interval = IntervalKind.Formula,
            CostPerIndex = target == Target.Scale ? 80 : 180,
            HasProfile = method == Likelihood || method == Censored,
            UsesStatus = method.UsesStatus,
            FitCost = method.FitCost,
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

    private sealed record FitMethod(string Name, string PaperName, string Source, Func<Arguments, TailFitter> Create)
    {
        public string Basis { get; init; } = $"fit of {Name}";

        public IReadOnlyList<Parameter> Parameters { get; init; } = [];

        public GammaRange IsFor { get; init; } = GammaRange.Any;

        public FitCost? FitCost { get; init; }

        public bool UsesStatus { get; init; }
    }
}
