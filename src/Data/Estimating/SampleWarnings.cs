using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>What in the values themselves would mislead any estimator: codes for missing, a pile at the maximum, and coarseness.</summary>
internal static class SampleWarnings
{
    private const int FewDistinct = 10;
    private const int Digits = 7;

    public static IEnumerable<string> Of(RankedSample sample, bool isLowerTail)
    {
        ReadOnlySpan<double> z = sample.Values;
        double sign = isLowerTail ? -1 : 1;
        int atMaximum = AtMaximum(z);
        bool isObserved = !sample.HasStatus || sample.Observed[..atMaximum].Contains(true);
        List<string> warnings = [];
        if (isObserved && MaximumLooksLikeCode(z))
        {
            string code = Numbers.Exact(sign * z[0]);
            warnings.Add(
                $"the {(isLowerTail ? "minimum" : "maximum")}, {code}, occurs {Times(atMaximum)} and lies far beyond the next value, "
                    + $"{Numbers.Short(sign * z[atMaximum], Digits)}; if it is a code for a missing value, add --missing {code}"
            );
        }
        else if (CandidateScreen.IsCapped(z, sample.HasStatus ? sample.Observed : []))
        {
            warnings.Add(TiedMaximum(z));
        }

        int others = z.IndexOf(z[^1]);
        if (others > z.Length / 2 && IsNines(z[^1]) && z[^1] < 0 && z[others - 1] > z[^1] / 2)
        {
            string code = Numbers.Exact(sign * z[^1]);
            warnings.Add(
                $"{code} occurs {Times(z.Length - others)}, far from the other values; "
                    + $"if it is a code for a missing value, add --missing {code}"
            );
        }

        if (atMaximum < z.Length && Coarseness(z) is { } distinct)
        {
            warnings.Add(
                $"the data are too coarse to tell a tail from: the {Numbers.Count(z.Length)} values take only {distinct} distinct ones"
            );
        }

        return warnings;
    }

    public static int AtMaximum(ReadOnlySpan<double> z) => z.LastIndexOf(z[0]) + 1;

    public static string TiedMaximum(ReadOnlySpan<double> z) =>
        $"the maximum, {Numbers.Short(z[0], Digits)}, occurs {Times(AtMaximum(z))}"
        + (
            z[0] == z[^1]
                ? ": the values are all the same, so check the column"
                : "; if it is a limit, mark those rows with --censored and use an estimator for censored data, such as hill-efg"
        );

    /// <summary>The number of distinct values, where they are few and mostly repeated; otherwise null.</summary>
    public static int? Coarseness(ReadOnlySpan<double> z)
    {
        int distinct = 1;
        for (int i = 1; i < z.Length && distinct < FewDistinct; i++)
        {
            distinct += z[i] != z[i - 1] ? 1 : 0;
        }

        return distinct < FewDistinct && z.Length >= Math.Max(FewDistinct, 3 * distinct) ? distinct : null;
    }

    /// <summary>
    /// Rounding ties a maximum only where the values lie close. So a repeated one is suspect after a gap of many rounding steps that
    /// is wide for the sample too, and a single one if it is all nines and twice as far out as the next.
    /// </summary>
    private static bool MaximumLooksLikeCode(ReadOnlySpan<double> z)
    {
        int count = AtMaximum(z);
        ReadOnlySpan<double> rest = z[count..];
        if (rest.Length < FewDistinct)
        {
            return false;
        }

        double gap = z[0] - rest[0];
        double spread = rest[0] - rest[rest.Length / 2];
        double step = double.PositiveInfinity;
        for (int i = 1; i < rest.Length; i++)
        {
            step = rest[i] < rest[i - 1] ? Math.Min(step, rest[i - 1] - rest[i]) : step;
        }

        bool isNines = IsNines(z[0]);
        return gap > 10 * step && (count > 1 ? isNines || gap > spread / 2 : isNines && gap > spread);
    }

    /// <summary>99, 99.9, −9999 and the like.</summary>
    private static bool IsNines(double value) => Math.Abs(value) >= 99 && Numbers.Exact(value).All(digit => digit is '9' or '.' or '-');

    private static string Times(int count) => count == 1 ? "once" : $"{Numbers.Count(count)} times";
}
