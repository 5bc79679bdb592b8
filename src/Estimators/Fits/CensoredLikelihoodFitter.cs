using Tailsim.Estimators.Gamma;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Fits;

/// <summary>
/// The fit of gp-ml-censored: the maximum of <see cref="GpLikelihood"/>, with the Kaplan–Meier estimate of the share over the
/// threshold. Where no value over the threshold is censored, γ̂ and σ̂ are those of gp-ml.
/// </summary>
internal sealed class CensoredLikelihoodFitter : LikelihoodFitter
{
    private const int MinEvents = 3;

    private static readonly SharedTable<(int K, double Threshold), Result> Results = new();

    private readonly GpLikelihood likelihood = new();

    public override bool UsesStatus => true;

    public override FitCovariance Covariance(GpFit fit, RankedSample sample, int k) => ResultAt(sample, k).Covariance;

    public override double Share(GpFit fit, RankedSample sample, int k) => ResultAt(sample, k).Share;

    protected override void Fill(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits)
    {
        Dictionary<(int, double), Result> known = Results.Of(sample);
        var kaplanMeier = new KaplanMeier(sample.Count);
        for (int i = grid.Length - 1; i >= 0; i--)
        {
            int k = grid[i];
            if (!known.TryGetValue((k, sample.Values[k]), out Result result))
            {
                (GpFit fit, FitCovariance covariance) = FitExcesses(sample, k);
                if (fit.IsDefined)
                {
                    kaplanMeier.RaiseTo(fit.Count, sample.Observed);
                }

                result = new Result(fit, covariance with { Position = fit.Count * kaplanMeier.LogVariance }, kaplanMeier.Survival);
                known[(k, sample.Values[k])] = result;
            }

            fits[i] = result.Fit;
        }
    }

    private static Result ResultAt(RankedSample sample, int k) => Results.Of(sample)[(k, sample.Values[k])];

    private (GpFit Fit, FitCovariance Covariance) FitExcesses(RankedSample sample, int k)
    {
        double threshold = sample.Values[k];
        int count = Ranking.CountOver(sample.Values[..k], threshold);
        ReadOnlySpan<bool> observed = sample.Observed[..count];
        int events = observed.Count(true);
        if (events == count || !double.IsFinite(sample.Values[0] - threshold))
        {
            GpFit uncensored = Uncensored.Fit(sample, k);
            return (uncensored, Covariance(uncensored.Gamma));
        }

        if (events < MinEvents)
        {
            return (GpFit.Undefined(events == 0 ? Cause.AllCensored : Cause.TooFewEvents), FitCovariance.None);
        }

        likelihood.Load(sample.Values[..count], observed, threshold);
        (GpFit fit, FitCovariance covariance) = likelihood.Maximise();
        return (fit, covariance * count);
    }

    private readonly record struct Result(GpFit Fit, FitCovariance Covariance, double Share);
}
