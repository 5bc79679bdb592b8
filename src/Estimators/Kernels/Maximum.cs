namespace Tailsim.Estimators.Kernels;

/// <summary>Maxima in one dimension, without derivatives. The function may be infinite.</summary>
internal static class Maximum
{
    private const double GoldenShare = 0.3819660112501051;

    /// <summary>The best of some evenly spaced points inside the range, refined by <see cref="Near"/>.</summary>
    public static Point ByScan(Func<double, double> f, double from, double to, int points, double tolerance)
    {
        double step = (to - from) / (points + 1);
        var best = new Point(from + step, f(from + step));
        for (int i = 2; i <= points; i++)
        {
            double value = f(from + i * step);
            best = value > best.Value ? new Point(from + i * step, value) : best;
        }

        return Near(f, best.X - step, best, best.X + step, tolerance);
    }

    /// <summary>A local maximum between from and to, by parabolas where they are safe, else by golden sections (Brent 1973).</summary>
    public static Point Near(Func<double, double> f, double from, Point best, double to, double tolerance)
    {
        Point second = best;
        Point third = best;
        double step = 0;
        double earlierStep = 0;
        while (Math.Max(best.X - from, to - best.X) > 2 * tolerance && best.Value < double.PositiveInfinity)
        {
            double widerSide = best.X - from > to - best.X ? from - best.X : to - best.X;
            double toVertex = StepToVertex(best, second, third);
            bool isSafe = Math.Abs(toVertex) < Math.Abs(earlierStep) / 2 && best.X + toVertex > from && best.X + toVertex < to;
            earlierStep = isSafe ? step : widerSide;
            step = isSafe ? toVertex : GoldenShare * widerSide;

            // A shorter step, or one to the very end, would learn nothing.
            if (Math.Abs(step) < tolerance || best.X + step < from + tolerance || best.X + step > to - tolerance)
            {
                step = Math.CopySign(tolerance, widerSide);
            }

            var next = new Point(best.X + step, f(best.X + step));
            if (next.Value > best.Value)
            {
                (from, to) = step > 0 ? (best.X, to) : (from, best.X);
                (best, second, third) = (next, best, second);
                continue;
            }

            (from, to) = step > 0 ? (from, next.X) : (next.X, to);
            if (next.Value >= second.Value || second == best)
            {
                (second, third) = (next, second);
            }
            else if (next.Value >= third.Value || third == best || third == second)
            {
                third = next;
            }
        }

        return best;
    }

    /// <summary>From a to the vertex of the parabola through three points; NaN if there is none.</summary>
    private static double StepToVertex(Point a, Point b, Point c)
    {
        double first = (a.X - b.X) * (a.Value - c.Value);
        double second = (a.X - c.X) * (a.Value - b.Value);
        return ((a.X - c.X) * second - (a.X - b.X) * first) / (2 * (first - second));
    }

    public readonly record struct Point(double X, double Value);
}
