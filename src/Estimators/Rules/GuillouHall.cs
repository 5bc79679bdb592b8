using Tailsim.Distributions.Draws;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Rules;

/// <summary>
/// With U_i = i·log(z_i/z_(i+1)), T_k = √(3/k)·Σ(k + 1 − 2i)U_i/ΣU_i, and Q_k the root mean square of T_j over j = k ± ⌊k/2⌋:
/// the least k from which Q stays at or above the critical value, or else the least at which it gets there.
/// </summary>
internal sealed class GuillouHall(double critical, bool takesFirst) : Rule
{
    private double[] buffer = [];

    public static RuleDefinition Definition { get; } =
        new("guillou-hall", keys => new GuillouHall(keys["critical"], takesFirst: keys.Word("crossing") == "first"))
        {
            Summary = "Where a test finds a trend in the scaled log-spacings",
            Sources = ["Guillou and Hall (2001)"],
            Parameters =
            [
                Parameter.Positive("critical", "The value that the smoothed statistic must reach", 1.25),
                Parameter.OneOf("crossing", "Which crossing of the critical value is taken", "last", "first"),
            ],
            MinSample = 4,
        };

    public override double Choose(RankedSample sample, int n, RandomStream draws)
    {
        ReadOnlySpan<double> squares = RunningSquaresOfT(sample.LogSpacings([n - 1]));
        double chosen = Failed;
        for (int k = 1; k + k / 2 < n; k++)
        {
            int reach = k / 2;
            double q = Math.Sqrt((squares[k + reach] - squares[k - reach - 1]) / (2 * reach + 1));
            if (q < critical)
            {
                chosen = Failed;
            }
            else if (takesFirst)
            {
                return k;
            }
            else if (double.IsNaN(chosen))
            {
                chosen = k;
            }
        }

        return chosen;
    }

    /// <summary>Element k is T₁² + … + T_k².</summary>
    private Span<double> RunningSquaresOfT(ReadOnlySpan<double> spacings)
    {
        Span<double> squares = Buffers.Take(ref buffer, spacings.Length + 1);
        double sumU = 0;
        double sumIU = 0;
        for (int k = 1; k <= spacings.Length; k++)
        {
            double u = k * spacings[k - 1];
            sumU += u;
            sumIU += k * u;
            double t = sumU == 0 ? 0 : Math.Sqrt(3.0 / k) * (k + 1 - 2 * sumIU / sumU);
            squares[k] = squares[k - 1] + t * t;
        }

        return squares;
    }
}
