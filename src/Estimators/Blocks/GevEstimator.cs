using Tailsim.Estimators.Fits;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Blocks;

/// <summary>
/// The γ̂ of a fit to block maxima; or with p, the value that one observation exceeds with that probability,
/// which is the fit's quantile at (1 − p)^m: μ + σ·((−m·log(1 − p))^(−γ) − 1)/γ.
/// </summary>
internal sealed class GevEstimator(GevFitter fitter, double? p) : Estimator
{
    public static IReadOnlyList<EstimatorDefinition> Definitions { get; } =
    [
        Define(Target.ExtremeValueIndex, byLikelihood: true),
        Define(Target.ExtremeValueIndex, byLikelihood: false),
        Define(Target.Quantile, byLikelihood: true),
        Define(Target.Quantile, byLikelihood: false),
    ];

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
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
            FitCovariance covariance = fitter.Covariance(fit.Gamma) * (1.0 / blocks);
            if (p is { } probability)
            {
                var quantile = new Quantile(fit, x: -Math.Log(-m * Elementary.Log1p(-probability)));
                DeltaMethod.Record(quantile, covariance, ConfidenceLevel.Z(path.Level), path, i);
            }
            else
            {
                path.Set(i, fit.Gamma, Math.Sqrt(covariance.Gamma));
            }

            if (fit.IsAtBound)
            {
                path.Details(i).IsAtBound = true;
            }
        }
    }

    private static EstimatorDefinition Define(Target target, bool byLikelihood)
    {
        bool isQuantile = target == Target.Quantile;
        (string name, string paperName, string method) = byLikelihood
            ? ("gev-ml", "GEV ML", "maximum likelihood, over γ ≥ −1")
            : ("gev-pwm", "GEV PWM", "probability-weighted moments, for γ < 1");
        GevFitter Fitter() => byLikelihood ? new GevLikelihoodFitter() : new GevPwmFitter();
        string fullName = isQuantile ? $"quantile-{name}" : name;
        return new(fullName, target, EstimatorGroups.BlockMaxima, keys => new GevEstimator(Fitter(), keys.Find("p")))
        {
            Summary = isQuantile ? $"The quantile of one observation, from the fit of {name}" : $"GEV fit to block maxima by {method}",
            Source = byLikelihood ? "Prescott and Walden (1980); Dombry (2015)" : "Hosking, Wallis and Wood (1985)",
            PaperName = isQuantile ? $"{paperName} quantile" : paperName,
            Index = IndexKind.M,
            IsFor = byLikelihood ? GammaRange.Any : new GammaRange(double.NegativeInfinity, 1, "γ < 1"),
            Interval = IntervalKind.Formula,
            NeedsDrawnOrder = true,
            Cost = 2,
            FitCost = byLikelihood ? FitCost.GevLikelihood : null,
        };
    }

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
