namespace Tailsim.Tests;

/// <summary>Likelihoods and their profiles, written as in a textbook and maximised by brute force.</summary>
internal static class PlainLikelihood
{
    public const double Drop = Elementary.Z95 * Elementary.Z95 / 2;

    /// <summary>An event adds the logarithm of the density, and a censored excess that of the survival function.</summary>
    public static double Gp((double Excess, bool IsEvent)[] rows, double gamma, double scale)
    {
        double sum = 0;
        foreach ((double excess, bool isEvent) in rows)
        {
            double log = Elementary.Log1p(gamma * excess / scale);
            sum -= log / gamma + (isEvent ? Math.Log(scale) + log : 0);
        }

        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }

    public static double Gev(double[] maxima, double gamma, double scale, double location)
    {
        double sum = 0;
        foreach (double x in maxima)
        {
            double log = Elementary.Log1p(gamma * (x - location) / scale);
            sum -= Math.Log(scale) + (1 + 1 / gamma) * log + Math.Exp(-log / gamma);
        }

        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }

    /// <summary>The largest value on a grid, which is then narrowed around it again and again.</summary>
    public static double Max(Func<double, double> f, double from, double to)
    {
        const int Points = 41;
        double step = (to - from) / Points;
        double best = Enumerable.Range(0, Points + 1).Select(i => from + i * step).MaxBy(f);
        double height = f(best);
        for (step /= 2; step > 1e-8; step /= 2)
        {
            foreach (double x in new[] { Math.Max(from, best - step), Math.Min(to, best + step) })
            {
                double value = f(x);
                (best, height) = value > height ? (x, value) : (best, height);
            }
        }

        return height;
    }
}
