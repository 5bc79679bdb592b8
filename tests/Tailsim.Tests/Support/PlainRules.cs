using static Tailsim.Tests.PlainSample;

namespace Tailsim.Tests;

/// <summary>The rules as they are printed, with every k tried in full, on a sample's positive values. NaN is a failure.</summary>
internal sealed class PlainRules(double[] values)
{
    private readonly PlainSample s = new(values.Where(value => value > 0));

    private int N => s.Count;

    public double Amse()
    {
        (double rho, double beta) = s.SecondOrder();
        return Math.Pow(Math.Pow(1 - rho, 2) * Math.Pow(N, -2 * rho) / (-2 * rho * beta * beta), 1 / (1 - 2 * rho));
    }

    public double DoubleBootstrap(PortableRanks source, int resamples)
    {
        int n1 = (int)Math.Pow(N, 0.955);
        int n2 = n1 * n1 / N + 1;
        double[][] drawn = [.. Through(1, resamples).Select(_ => Resample(source, n1))];
        static double Statistic(PlainSample resample, int k) => resample.H(k / 2) - resample.H(k);
        double k1 = Best(drawn, Statistic);
        double k2 = Best([.. drawn.Select(resample => resample[..n2])], Statistic);
        double rho = s.SecondOrder().Rho;
        return Math.Floor(Math.Pow(1 - Math.Pow(2, rho), 2 / (1 - 2 * rho)) * k1 * k1 / k2) + 1;
    }

    public double Danielsson(PortableRanks source, int resamples)
    {
        int n1 = (int)Math.Pow(N, 0.9);
        int n2 = n1 * n1 / N;
        (double[] Large, double[] Small)[] drawn = [.. Through(1, resamples).Select(_ => (Resample(source, n1), Resample(source, n2)))];
        static double Statistic(PlainSample resample, int k) => resample.M(2, k) - 2 * Math.Pow(resample.H(k), 2);
        double k1 = Best([.. drawn.Select(pair => pair.Large)], Statistic);
        double k2 = Best([.. drawn.Select(pair => pair.Small)], Statistic);
        double share = Math.Log(k1) / Math.Log(n1);
        return Math.Floor(k1 * k1 / k2 * Math.Pow(share / (2 - share), 2 * (1 - share))) + 1;
    }

    public double DreesKaufmann(bool estimatesRho)
    {
        double[] hill = [0, .. Through(1, N - 1).Select(s.H)];
        double W(int k) => Through(2, k).Max(i => Math.Sqrt(i) * Math.Abs(hill[i] - hill[k]));
        int K(double r) => Through(2, N - 1).FirstOrDefault(k => W(k) > r);
        double g = hill[(int)(2 * Math.Sqrt(N))];
        double r = 2.5 * g * Math.Pow(N, 0.25);
        while (K(r) == 0)
        {
            r *= 0.9;
        }

        int second = K(Math.Pow(r, 0.7));
        if (second < (estimatesRho ? 5 : 1))
        {
            return double.NaN;
        }

        double rho = estimatesRho ? 0.5 - Math.Log(W(3 * second / 5) / W(second)) / Math.Log(0.6) : -1;
        double constant = Math.Pow(1 - 2 * rho, 1 / rho) * Math.Pow(-2 * rho * g * g, 1 / (1 - 2 * rho));
        return rho < 0 ? constant * Math.Pow(second / Math.Pow(K(r), 0.7), 1 / 0.3) : double.NaN;
    }

    public double GuillouHall(bool takesFirst)
    {
        double T(int k) => Mean(k, s.U) == 0 ? 0 : Math.Sqrt(3.0 / k) * Mean(k, i => (k + 1 - 2 * i) * s.U(i)) / Mean(k, s.U);
        double[] t = [0, .. Through(1, N - 1).Select(T)];
        bool Reaches(int k) => Math.Sqrt(Through(k - k / 2, k + k / 2).Average(j => t[j] * t[j])) >= 1.25;
        int[] ks = [.. Through(1, N).Where(k => k + k / 2 < N)];
        IEnumerable<int> found = takesFirst ? ks.Where(Reaches) : ks.OrderDescending().TakeWhile(Reaches);
        return found.Min(k => (int?)k) ?? double.NaN;
    }

    public double KolmogorovSmirnov(int least) =>
        Minimiser(Through(least, N - 1).Where(k => s.Z(k + 1) != s.Z(1) && s.Z(k + 1) != s.Z(k + 2)), k =>
        {
            double h = k * s.H(k) / (k + 1);
            return Through(1, k + 1).Max(i => Math.Abs(Math.Exp(-s.E(i, k) / h) - i / (k + 1.0)));
        });

    public double QuantileDistance(int percent, bool takesMean)
    {
        int top = percent * N / 100 - 1;
        return Minimiser(Through(1, top), k =>
        {
            double hill = s.H(k);
            IEnumerable<double> gaps = Through(1, top).Select(j => Math.Abs(s.Z(k) * Math.Pow((double)k / j, hill) - s.Z(j + 1)));
            return takesMean ? gaps.Average() : gaps.Max();
        });
    }

    public double ReissThomas(double beta, int least)
    {
        double[] hill = [.. Through(1, N - 1).Select(s.H)];
        return Minimiser(Through(least, N - 1), k =>
        {
            double median = Median(hill[..k]);
            return Mean(k, i => Math.Pow(i, beta) * Math.Abs(hill[i - 1] - median));
        });
    }

    private static double Minimiser(IEnumerable<int> ks, Func<int, double> criterion) =>
        ks.OrderBy(criterion).Select(k => (double)k).FirstOrDefault(double.NaN);

    private static double Best(double[][] resamples, Func<PlainSample, int, double> statistic)
    {
        PlainSample[] ranked = [.. resamples.Select(resample => new PlainSample(resample))];
        return Minimiser(Through(2, ranked[0].Count - 1), k => ranked.Average(resample => Math.Pow(statistic(resample, k), 2)));
    }

    private double[] Resample(PortableRanks source, int size) => [.. Through(1, size).Select(_ => s.Z(source.Next(N) + 1))];
}
