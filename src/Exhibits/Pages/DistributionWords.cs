using System.Text.RegularExpressions;
using Tailsim.Analysis.Selections;

namespace Tailsim.Exhibits.Pages;

/// <summary>Names distributions from the descriptions that a record has of them, such as "gp(shape 1, scale 1)".</summary>
internal static partial class DistributionWords
{
    private const int MostListed = 6;

    // The families whose keys are not what a paper would write.
    private static readonly Dictionary<string, string> FamilyNames = new()
    {
        ["burr"] = "Burr",
        ["fisher"] = "Fisher",
        ["frechet"] = "Fréchet",
        ["gev"] = "GEV",
        ["gp"] = "generalised Pareto",
        ["inverse-gamma"] = "inverse gamma",
        ["pareto"] = "Pareto",
        ["reverse-burr"] = "reverse Burr",
        ["student-t"] = "Student's t",
        ["truncated-normal"] = "truncated normal",
        ["weibull"] = "Weibull",
    };

    /// <summary>"Burr(gamma 1, rho −2 or −1) and Pareto(alpha 1)"; or for many, "12 distributions (Burr and Pareto)".</summary>
    public static string Of(params IEnumerable<string> descriptions)
    {
        string[] all = [.. descriptions.Distinct()];
        return NamesAll(all)
            ? Prose.List(Merged(all).Select(Named))
            : $"{all.Length} distributions ({Prose.List(all.Select(one => Named(one.Split('(', ',')[0])).Distinct())})";
    }

    public static bool NamesAll(IEnumerable<string> descriptions) => Merged(descriptions.Distinct()).Count() <= MostListed;

    private static string Named(string description) =>
        Family()
            .Replace(description, family => FamilyNames.GetValueOrDefault(family.Value, family.Value))
            .Replace(" -", " −", StringComparison.Ordinal);

    private static IEnumerable<string> Merged(IEnumerable<string> descriptions) =>
        descriptions.GroupBy(description => Value().Replace(description, "")).SelectMany(alike => AsOne([.. alike]));

    /// <summary>Descriptions that differ in one number become one, with all its values.</summary>
    private static string[] AsOne(string[] alike)
    {
        MatchCollection[] numbers = [.. alike.Select(description => Value().Matches(description))];
        bool Differs(int position) => numbers.DistinctBy(one => one[position].Value).Count() > 1;
        if (Enumerable.Range(0, numbers[0].Count).Where(Differs).ToArray() is not [var varying])
        {
            return alike;
        }

        string[] values = [.. numbers.Select(one => one[varying].Value.Trim()).OrderBy(value => Numbers.FromExact(value))];
        string words =
            values.Length > MostListed
                ? $" at {values.Length} values from {values[0]} to {values[^1]}"
                : $" {string.Join(", ", values[..^1])} or {values[^1]}";
        Match first = numbers[0][varying];
        return [alike[0].Remove(first.Index, first.Length).Insert(first.Index, words)];
    }

    [GeneratedRegex(@"^[a-z-]+(?=$|[(,])|(?<= )[a-z-]+(?=\()")]
    private static partial Regex Family();

    [GeneratedRegex(@" -?[0-9]+(\.[0-9]+)?(e-?[0-9]+)?(?=[,)]|$)")]
    private static partial Regex Value();
}
