using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>A fit of the means θ + b·x_j^−ρ. The slope is that of the log-likelihood in ρ.</summary>
internal readonly record struct SpacingFit(double Theta, double LogLikelihood, double Slope);

/// <summary>
/// The likelihood of independent exponential y_j with means θ + b·x_j^−ρ, for rising x_j. At a given ρ the means are
/// s·(1 − v_j + r·v_j), with v rising from 0 to 1. The scale s has a closed form, which leaves a search over log r and one over ρ.
/// Either can have several maxima, so each is scanned before it is refined.
/// </summary>
internal sealed class SpacingLikelihood
{
    private const int RhoSteps = 12;
    private const double LogRatioStep = 0.5;
    private const double UsualLogRatio = 10;
    private const double FarthestLogRatio = 600;
    private const double Tolerance = 1e-11;

    private double[] ys = [];
    private double[] logXs = [];
    private double[] shapes = [];
    private int count;

    /// <summary>The global maximum over a range of ρ below 0. The first and the last y must be positive, and the last x be 1.</summary>
    public SpacingFit Maximise(ReadOnlySpan<double> y, ReadOnlySpan<double> logX, double minRho, double maxRho)
    {
        count = y.Length;
        y.CopyTo(Buffers.Take(ref ys, count));
        logX.CopyTo(Buffers.Take(ref logXs, count));
        double rho = minRho;
        SpacingFit fit = At(rho);
        SpacingFit best = fit;
        for (int step = 1; step <= RhoSteps && minRho != maxRho; step++)
        {
            double nextRho = minRho * Math.Pow(maxRho / minRho, (double)step / RhoSteps);
            SpacingFit next = At(nextRho);
            best = Likelier(best, next);
            if (fit.Slope > 0 && next.Slope < 0)
            {
                best = Likelier(best, At(Root.Between(at => At(at).Slope, rho, fit.Slope, nextRho, next.Slope, Tolerance)));
            }

            rho = nextRho;
            fit = next;
        }

        return best;
    }

    private static SpacingFit Likelier(SpacingFit best, SpacingFit other) => other.LogLikelihood > best.LogLikelihood ? other : best;

    private SpacingFit At(double rho)
    {
        Span<double> v = Buffers.Take(ref shapes, count);
        double first = Math.Exp(-rho * logXs[0]);
        for (int j = 0; j < count; j++)
        {
            v[j] = (Math.Exp(-rho * logXs[j]) - first) / (1 - first);
        }

        // The score is positive for a small enough r, and negative for a large enough one.
        double logRatio = -UsualLogRatio;
        while (Score(logRatio) <= 0 && logRatio > -FarthestLogRatio)
        {
            logRatio -= UsualLogRatio;
        }

        var best = new SpacingFit(double.NaN, double.NegativeInfinity, double.NaN);
        double score = Score(logRatio);
        for (; logRatio < (score > 0 ? FarthestLogRatio : UsualLogRatio); logRatio += LogRatioStep)
        {
            double next = Score(logRatio + LogRatioStep);
            if (score > 0 && next <= 0)
            {
                double peak = Root.Between(Score, logRatio, score, logRatio + LogRatioStep, next, Tolerance);
                best = Likelier(best, FitAt(Math.Exp(peak), first));
            }

            score = next;
        }

        return best;
    }

    /// <summary>The derivative in log r of the log-likelihood, maximised over s.</summary>
    private double Score(double logRatio)
    {
        double ratio = Math.Exp(logRatio);
        double scaled = 0;
        double shares = 0;
        double scaledShares = 0;
        for (int j = 0; j < count; j++)
        {
            double inverse = 1 / (1 - shapes[j] + ratio * shapes[j]);
            double share = ratio * shapes[j] * inverse;
            scaled += ys[j] * inverse;
            shares += share;
            scaledShares += ys[j] * inverse * share;
        }

        return count * scaledShares / scaled - shares;
    }

    private SpacingFit FitAt(double ratio, double firstPower)
    {
        double scale = 0;
        for (int j = 0; j < count; j++)
        {
            scale += ys[j] / (1 - shapes[j] + ratio * shapes[j]) / count;
        }

        double b = scale * (ratio - 1) / (1 - firstPower);
        double logLikelihood = -count;
        double slope = 0;
        for (int j = 0; j < count; j++)
        {
            double mean = scale * (1 - shapes[j] + ratio * shapes[j]);
            double power = firstPower + shapes[j] * (1 - firstPower);
            logLikelihood -= Math.Log(mean);

            // The first and the last mean are held fixed, in place of θ and b: that keeps the terms small where r is extreme.
            slope -= (ys[j] / mean - 1) / mean * b * (power * logXs[j] - (1 - shapes[j]) * firstPower * logXs[0]);
        }

        return new SpacingFit(scale - b * firstPower, logLikelihood, slope);
    }
}
