using Tailsim.Estimators.Fits;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Blocks;

/// <summary>
/// The γ̂, μ̂ or σ̂ of a fit to block maxima; or the value that one observation exceeds with probability p,
/// which is the fit's quantile at (1 − p)^m: μ + σ·((−m·log(1 − p))^(−γ) − 1)/γ.
/// </summary>
internal sealed class GevEstimator(GevFitter fitter, Target target, double? p) : Estimator
{
    private readonly GevLikelihood likelihood = new();

    public static IReadOnlyList<EstimatorDefinition> Definitions { get; } =
    [
        .. new[] { Target.ExtremeValueIndex, Target.Quantile, Target.Location, Target.Scale }.SelectMany(target =>
            new[] { Define(target, byLikelihood: true), Define(target, byLikelihood: false) }
        ),
    ];

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        double z = ConfidenceLevel.Z(path.Level);
        for (int i = 0; i < grid.Length; i++)
        {
            int m = grid[i];
            GevFit fit = fitter.Fit(sample, m);
            if (!fit.IsDefined)
            {
                path.SetUndefined(i, Causes.Of(fit.Gamma));
                continue;
            }

            int blocks = sample.Count / m;
            Record(fit, fitter.Covariance(fit.Gamma) * (1.0 / blocks), m, z, path, i);
            if (path.WantsProfile && path.IsDefined(i))
            {
                likelihood.Load(fitter.SortedMaxima(sample, m));
                (double lower, double upper) = ProfileInterval(m, z);
                path.SetBounds(i, lower, upper);
            }

            if (fit.IsAtBound)
            {
                path.Details(i).IsAtBound = true;
            }
        }
    }

    private static EstimatorDefinition Define(Target target, bool byLikelihood)
    {
        (string fit, string paperName, string method) = byLikelihood
            ? ("gev-ml", "GEV ML", "maximum likelihood, over γ ≥ −1")
            : ("gev-pwm", "GEV PWM", "probability-weighted moments, for γ < 1");
        string word = Targets.Of(target).Word;
        bool isGamma = target == Target.ExtremeValueIndex;
        GevFitter Fitter() => byLikelihood ? new GevLikelihoodFitter() : new GevPwmFitter();
        Estimator Create(Arguments keys) => new GevEstimator(Fitter(), target, keys.Find("p"));
        return new(isGamma ? fit : $"{word}-{fit}", target, EstimatorGroups.BlockMaxima, Create)
        {
            Summary = target switch
            {
                Target.ExtremeValueIndex => $"GEV fit to block maxima by {method}",
                Target.Quantile => $"The quantile of one observation, from the fit of {fit}",
                _ => $"The {word} of the block maxima, from the fit of {fit}",
            },
            Sources = byLikelihood ? ["Prescott and Walden (1980)", "Dombry (2015)"] : ["Hosking, Wallis and Wood (1985)"],
            PaperName = isGamma ? paperName : $"{paperName} {word}",
            Index = IndexKind.M,
            IsFor = byLikelihood ? GammaRange.Any : new GammaRange(double.NegativeInfinity, 1, "γ < 1"),
            Interval = IntervalKind.Formula,
            HasProfile = byLikelihood,
            NeedsDrawnOrder = true,
            Cost = 2,
            FitCost = byLikelihood ? FitCost.GevLikelihood : null,
        };
    }

    private void Record(GevFit fit, FitCovariance covariance, int m, double z, EstimatePath path, int position)
    {
        switch (target)
        {
            case Target.Quantile:
                DeltaMethod.Record(new Quantile(fit, GumbelQuantile(m)), covariance, z, path, position);
                break;
            case Target.Location:
                path.Set(position, fit.Location, fit.Scale * Math.Sqrt(covariance.Position));
                break;
            case Target.Scale:
                path.ErrorsAreOnLogScale = true;
                path.Set(position, fit.Scale, Math.Sqrt(covariance.LogScale));
                break;
            default:
                path.Set(position, fit.Gamma, Math.Sqrt(covariance.Gamma));
                break;
        }
    }

    private (double Lower, double Upper) ProfileInterval(int m, double z)
    {
        double x = target == Target.Quantile ? GumbelQuantile(m) : 0;
        return target switch
        {
            Target.ExtremeValueIndex => likelihood.GammaInterval(fit => fit.Gamma, z),
            Target.Scale => likelihood.Interval(fit => fit.Scale, z),
            _ => likelihood.Interval(fit => fit.Quantile(x), z),
        };
    }

    /// <summary>The standard Gumbel quantile at (1 − p)^m.</summary>
    private double GumbelQuantile(int m) => -Math.Log(-m * Elementary.Log1p(-p!.Value));

    private readonly struct Quantile(GevFit fit, double x) : DeltaMethod.IFunction
    {
        public double At(FitVector step) => fit.Moved(step).Quantile(x);

        public FitVector Gradient()
        {
            (double boxCox, double slope) = DeltaMethod.BoxCoxWithSlope(x, fit.Gamma);
            return new FitVector(Gamma: slope, LogScale: boxCox, Position: 1) * fit.Scale;
        }
    }
}
