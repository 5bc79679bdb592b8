namespace Tailsim.Numerics;

/// <summary>
/// Roots in one dimension. Math.NET's solvers stop on a small function value and reject infinite ones;
/// far in a tail, both are the ordinary case.
/// </summary>
internal static class Root
{
    /// <summary>The root of a decreasing function, bracketed by doubling steps from a guess.</summary>
    public static double OfDecreasing(Func<double, double> f, double guess, double tolerance = 0)
    {
        double a = guess;
        double fa = f(a);
        for (double step = fa > 0 ? 1 : -1; fa != 0 && double.IsFinite(step); step *= 2)
        {
            double b = a + step;
            double fb = f(b);
            if (fb > 0 != fa > 0)
            {
                return Between(f, a, fa, b, fb, tolerance);
            }

            a = b;
            fa = fb;
        }

        return a;
    }

    /// <summary>Chandrupatla (1997): inverse quadratic interpolation where it is safe, else bisection.</summary>
    public static double Between(Func<double, double> f, double a, double fa, double b, double fb, double tolerance)
    {
        double t = double.IsFinite(fa - fb) ? Math.Clamp(fa / (fa - fb), 0.05, 0.95) : 0.5;
        for (int iteration = 0; iteration < 300 && fa != 0 && fb != 0; iteration++)
        {
            double x = a + t * (b - a);
            double fx = f(x);
            double c = a;
            double fc = fa;
            if (fx > 0 != fa > 0)
            {
                c = b;
                fc = fb;
                b = a;
                fb = fa;
            }

            a = x;
            fa = fx;
            double minStep = (tolerance + 2.3e-16 * Math.Max(Math.Abs(a), 0.5)) / Math.Abs(b - a);
            if (minStep > 0.5)
            {
                break;
            }

            double xi = (a - b) / (c - b);
            double phi = (fa - fb) / (fc - fb);
            t =
                phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
                    ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
                    : 0.5;
            t = Math.Clamp(t, minStep, 1 - minStep);
        }

        return Math.Abs(fa) < Math.Abs(fb) ? a : b;
    }
}
