namespace Tailsim.Numerics;

/// <summary>
/// Adaptive Gauss–Lobatto quadrature with its Kronrod extension (Gander and Gautschi 2000). The rule includes both ends of an
/// interval, so it sees every jump and kink of a monotone function; Math.NET's Gauss–Kronrod rules can step over them.
/// </summary>
internal sealed class Quadrature
{
    // Bounds the work on an integrand whose own rounding exceeds the tolerance.
    private const int MaxIntervals = 1000;

    private static readonly double Outer = Math.Sqrt(2.0 / 3);
    private static readonly double Inner = 1 / Math.Sqrt(5);

    private readonly Func<double, double> integrand;
    private readonly PriorityQueue<Interval, double> worstFirst = new();

    private Quadrature(Func<double, double> integrand) => this.integrand = integrand;

    /// <summary>Halves the worst interval until the two rules differ by less than the tolerance on each.</summary>
    public static double Integrate(Func<double, double> integrand, double from, double to, double tolerance)
    {
        var quadrature = new Quadrature(integrand);
        quadrature.Add(from, to);
        while (quadrature.worstFirst.Count < MaxIntervals && quadrature.worstFirst.Peek().Error > tolerance)
        {
            Interval worst = quadrature.worstFirst.Dequeue();
            double middle = (worst.From + worst.To) / 2;
            quadrature.Add(worst.From, middle);
            quadrature.Add(middle, worst.To);
        }

        return quadrature.worstFirst.UnorderedItems.Sum(item => item.Element.Integral);
    }

    private void Add(double from, double to)
    {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double ends = integrand(from) + integrand(to);
        double outer = integrand(middle - Outer * half) + integrand(middle + Outer * half);
        double inner = integrand(middle - Inner * half) + integrand(middle + Inner * half);
        double lobatto = half / 6 * (ends + 5 * inner);
        double kronrod = half / 1470 * (77 * ends + 432 * outer + 625 * inner + 672 * integrand(middle));
        double error = Math.Abs(kronrod - lobatto);
        worstFirst.Enqueue(new Interval(from, to, kronrod, error), -error);
    }

    private readonly record struct Interval(double From, double To, double Integral, double Error);
}
