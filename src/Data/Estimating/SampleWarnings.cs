using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Warns of values that would mislead any estimator: codes for missing, a pile at the maximum, and coarseness.</summary>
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
        if (others > z.Length / 2 && MinimumLooksLikeCode(z[^1], z[..others]))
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
                $"the data are too coarse to estimate a tail: the {Numbers.Count(z.Length)} values take only {distinct} distinct ones"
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
    /// A repeated maximum is suspect if the gap below it is many rounding steps wide, and wide for the sample too.
    /// A single one is suspect if it is a usual code and twice as far out as the next value, or is implausible under any tail.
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

        bool isCode = IsUsualCode(z[0]);
        bool isSuspect = count > 1 ? isCode || gap > spread / 2 : (isCode && gap > spread) || IsImplausible(z[0], rest);
        return gap > 10 * step && isSuspect;
    }

    /// <summary>
    /// Under a Pareto tail of any weight, the logarithm of the ratio of the top two excesses is exponential, with the mean that
    /// Hill's estimator gives for the rest (Rényi's representation). Twelve times that mean has a chance of about 1 in 50,000.
    /// </summary>
    private static bool IsImplausible(double maximum, ReadOnlySpan<double> rest)
    {
        const int MaxCompared = 50;
        double middle = rest[rest.Length / 2];
        double floor = rest[0] > middle ? middle : rest[^1];
        int k = Math.Min(MaxCompared, rest.IndexOf(floor) / 2);
        double sum = 0;
        for (int i = 0; i < k; i++)
        {
            sum += Math.Log((rest[i] - floor) / (rest[k] - floor));
        }

        double ratio = (maximum - floor) / (rest[0] - floor);
        return ratio > 100 && Math.Log(ratio) > 12 * sum / Math.Max(1, k);
    }

    private static bool MinimumLooksLikeCode(double minimum, ReadOnlySpan<double> rest)
    {
        double largestSize = Math.Max(Math.Abs(rest[0]), Math.Abs(rest[^1]));
        return minimum < 0 && ((IsUsualCode(minimum) && rest[^1] > minimum / 2) || (largestSize > 0 && -minimum > 1e9 * largestSize));
    }

    /// <summary>Nines, the ends of 16-bit and 32-bit integers, and the null of well logs.</summary>
    private static bool IsUsualCode(double value) =>
        IsNines(value) || Math.Abs(value) is 32767 or 32768 or 65535 or 2147483647 or 2147483648 or 999.25;

    /// <summary>99, 99.9, −9999 and the like.</summary>
    private static bool IsNines(double value) => Math.Abs(value) >= 99 && Numbers.Exact(value).All(digit => digit is '9' or '.' or '-');

    private static string Times(int count) => count == 1 ? "once" : $"{Numbers.Count(count)} times";
}
