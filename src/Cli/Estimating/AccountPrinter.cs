using Tailsim.Data.Reading;

namespace Tailsim.Cli.Estimating;

/// <summary>Says what was read, so that a wrong column or a lost row shows before any estimate is believed.</summary>
internal static class AccountPrinter
{
    private const int Digits = 7;

    public static string Describe(DataFile data)
    {
        Account account = data.Account;
        IEnumerable<string> lines =
        [
            Counts(data),
            $"File: {account.Name}; {string.Join(", ", account.Decisions)}",
            $"Values: {account.Columns.Values.Title}, n = {Numbers.Count(data.Values.Length)}, {Range(data)}",
            .. OtherColumns(account.Columns),
            .. account.PassedOver.Reasons.Select(passed => $"Passed over {passed}"),
        ];
        return string.Join('\n', lines);
    }

    private static string Counts(DataFile data)
    {
        Account account = data.Account;
        string counts = $"{Numbers.Count(account.Rows, "row")} read";
        counts += account.UsedRows < account.Rows ? $", {Numbers.Count(account.UsedRows)} used" : "";
        if (data.Observed is not null)
        {
            int censored = data.Observed.AsSpan().Count(false);
            counts += $"; {Numbers.Count(censored)} censored ({Numbers.Fixed(100.0 * censored / data.Values.Length, 1)}%)";
        }

        return data.Weights is null ? counts : $"{counts}; the weights add up to {Numbers.Short(data.Weights.Sum())}";
    }

    private static string Range(DataFile data)
    {
        static string Between(double least, double largest) => $"from {Numbers.Short(least, Digits)} to {Numbers.Short(largest, Digits)}";
        double least = data.Values.Min();
        double largest = data.Values.Max();
        return data.Account.IsLowerTail
            ? $"{Between(-largest, -least)}\n"
                + $"Lower tail: with their signs changed they run {Between(least, largest)}, and all below is on that scale"
            : Between(least, largest);
    }

    private static IEnumerable<string> OtherColumns(UsedColumns columns) =>
        new[]
        {
            (Role: "Status", Column: columns.Status),
            (Role: "Weights", Column: columns.Weight),
            (Role: "Counts", Column: columns.Count),
        }
            .Where(used => used.Column is not null)
            .Select(used => $"{used.Role}: {used.Column!.Title}");
}
