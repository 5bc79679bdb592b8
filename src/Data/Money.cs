using System.Text.RegularExpressions;

namespace Tailsim.Data;

/// <summary>A cell such as $1,025.09, 1.025,09 € or ($5.00), split into its currency sign and its number.</summary>
internal readonly partial record struct Money(string Currency, string Number)
{
    /// <summary>Null unless the cell has exactly one currency sign. The number is not checked.</summary>
    public static Money? Of(ReadOnlySpan<char> cell)
    {
        if (!Sign().IsMatch(cell))
        {
            return null;
        }

        // Accountants write a negative amount in brackets, with the currency sign inside or before them.
        string text = cell.ToString();
        if (Bracketed().Match(text) is { Success: true } bracketed)
        {
            text = "-" + bracketed.Groups[1].Value + bracketed.Groups[2].Value;
        }

        Match amount = Amount().Match(text);
        string number = amount.Groups["minus"].Value + amount.Groups["number"].Value;
        return amount.Success ? new Money(amount.Groups["currency"].Value, number) : null;
    }

    [GeneratedRegex(@"\p{Sc}")]
    private static partial Regex Sign();

    [GeneratedRegex(@"^([A-Z]{0,3}\p{Sc})?\s*\((.+)\)$")]
    private static partial Regex Bracketed();

    // Letters before the sign name the country, as in US$ and R$. $000 is a unit, and not an amount.
    [GeneratedRegex(
        @"^(?:(?<minus>[-−])?(?<currency>[A-Z]{0,3}\p{Sc})\s*(?!00)(?<number>\P{Sc}+)|(?!00)(?<number>\P{Sc}+?)\s*(?<currency>\p{Sc}))$"
    )]
    private static partial Regex Amount();
}
