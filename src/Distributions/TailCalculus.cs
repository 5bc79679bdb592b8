using Tailsim.Numerics;

namespace Tailsim.Distributions;

/// <summary>Computes the shortfall and the scale from a distribution's quantile and survival functions, to about ten digits.</summary>
internal static class TailCalculus
{
    private const double MinProbability = 1e-305;

    /// <summary>Q(p) + ∫(Q(p·e^(−t)) − Q(p))·e^(−t) dt over t &gt; 0. Beyond the range of doubles, a GP tail is used.</summary>
    public static double Shortfall(Distribution distribution, double exceedance)
    {
        double quantile = distribution.Quantile(exceedance);
        double Excess(double t) => distribution.Quantile(exceedance * Math.Exp(-t)) - quantile;

        double reach = Math.Log(exceedance / MinProbability);
        while (reach > 1 && !double.IsFinite(Excess(reach)))
        {
            reach *= 0.9;
        }

        double size = Math.Abs(quantile) + Excess(Math.Min(reach, 3));
        double integral = 0;
        double from = 0;
        while (from < reach)
        {
            double to = Math.Min(reach, 2 * from + 1);
            integral += Quadrature.Integrate(t => Excess(t) * Math.Exp(-t), from, to, 1e-12 * (size + integral));
            from = to;
        }

        double last = Excess(reach) * Math.Exp(-reach);
        if (last <= 1e-17 * integral)
        {
            return quantile + integral;
        }

        double step = Math.Min(1, reach / 4);
        double RiseTo(double t) => Excess(t) - Excess(t - step);
        double IndexAt(double t) =>
            double.IsNaN(distribution.ExtremeValueIndex) ? Math.Log(RiseTo(t) / RiseTo(t - step)) / step : distribution.ExtremeValueIndex;

        double index = IndexAt(reach);
        if (index >= 1 - 1e-9)
        {
            return double.PositiveInfinity;
        }

        double scale = RiseTo(reach) / Elementary.BoxCox(step, -index);
        double beyond = last + scale * Math.Exp(-reach) / (1 - index);

        // A local index that still creeps towards 1 may be that of γ = 1 with a slowly varying factor, whose mean can be infinite.
        bool isSettled = Math.Abs(index - IndexAt(reach / 2)) <= 1e-3 * (1 - index);
        return isSettled || beyond <= 1e-9 * integral ? quantile + integral + beyond : double.NaN;
    }

    /// <summary>The reciprocal of the hazard just above u, from differences of log S extrapolated to a step of 0 (Ridders 1982).</summary>
    public static double ScaleAt(Distribution distribution, double threshold)
    {
        const int Halvings = 30;
        const int HighestOrder = 6;
        double survival = distribution.Survival(threshold);
        double width = distribution.Quantile(0.8 * survival) - threshold;
        if (!(survival > 0 && width > 0))
        {
            return double.NaN;
        }

        List<double> steps = [];
        double[] before = [];
        double hazard = double.NaN;
        double minError = double.PositiveInfinity;
        for (int i = 0; i < Halvings; i++)
        {
            double above = threshold + Math.ScaleB(width, -i);
            double step = above - threshold;
            double rounding = 4e-15 * (1 - Math.Log(survival)) / step;
            steps.Add(step);
            double[] orders = new double[Math.Min(i, HighestOrder) + 1];
            orders[0] = Math.Log(survival / distribution.Survival(above)) / step;
            for (int order = 1; order < orders.Length; order++)
            {
                double change = orders[order - 1] - before[order - 1];
                orders[order] = orders[order - 1] + change * step / (steps[i - order] - step);
                if (Math.Abs(change) + rounding < minError)
                {
                    minError = Math.Abs(change) + rounding;
                    hazard = orders[order];
                }
            }

            before = orders;
        }

        return hazard <= minError ? double.PositiveInfinity : 1 / hazard;
    }
}
