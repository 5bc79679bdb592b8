namespace Tailsim.Tests;

/// <summary>The competitors' formulas as they are printed, one sum at a time. Ranks count from 1, and NaN is undefined.</summary>
internal sealed class PlainSample(IEnumerable<double> values)
{
    private readonly double[] ranked = [.. values.OrderDescending()];

    public int Count => ranked.Length;

    public int Positives => ranked.Count(value => value > 0);

    /// <summary>Seeded samples: smooth, rounded to ties and zeros, with negative values, and with a tied maximum.</summary>
    public static double[] Draw(string kind, int n, int replicate)
    {
        double[] burr = Build.Values("burr gamma=0.5 rho=-1", n, replicate);
        return kind switch
        {
            "smooth" => burr,
            "rounded" => [.. burr.Select(value => Math.Floor(4 * value) / 4)],
            "signed" => Build.Values("student-t df=3", n, replicate),
            "capped" => [.. burr.Select(value => Math.Min(value, burr[2]))],
            _ => Build.Values(kind, n, replicate),
        };
    }

    public static IEnumerable<int> Through(int from, int to) => Enumerable.Range(from, Math.Max(0, to - from + 1));

    public static double Mean(int k, Func<int, double> term) => Through(1, k).Average(term);

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public double Z(int i) => i <= Count && ranked[i - 1] > 0 ? ranked[i - 1] : double.NaN;

    public double E(int i, int k) => Math.Log(Z(i) / Z(k + 1));

    public double U(int i) => i * E(i, i);

    public double M(int order, int k) => Mean(k, i => Math.Pow(E(i, k), order));

    public double H(int k) => Mean(k, i => E(i, k));

    public double Rho(int k, int tau)
    {
        double a = M(1, k);
        double b = Math.Sqrt(M(2, k) / 2);
        double c = Math.Cbrt(M(3, k) / 6);
        double t = tau == 0 ? Math.Log(a / b) / Math.Log(b / c) : (a - b) / (b - c);
        return -Math.Abs(3 * (t - 1) / (t - 3));
    }

    public int Tau()
    {
        int last = (int)Math.Pow(Positives, 0.999);
        int first = (int)Math.Pow(Positives, 0.995);
        double Spread(int tau)
        {
            double[] path = [.. Through(first == last ? first - 1 : first, last).Select(k => Rho(k, tau))];
            return path.Sum(rho => Math.Pow(rho - Median(path), 2));
        }

        return Spread(1) < Spread(0) ? 1 : 0;
    }

    public double Beta(int k, double rho)
    {
        double W(int i) => Math.Pow((double)i / k, -rho);
        double D(int power) => Mean(k, i => Math.Pow(W(i), power) * U(i));
        double d = Mean(k, W);
        return Math.Pow((double)k / Count, rho) * (d * D(0) - D(1)) / (d * D(1) - D(2));
    }

    public (double Rho, double Beta) SecondOrder()
    {
        int k1 = (int)Math.Pow(Positives, 0.999);
        double rho = Rho(k1, Tau());
        return (rho, Beta(k1, rho));
    }
}
