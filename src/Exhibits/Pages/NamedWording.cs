using Tailsim.Analysis.Selections;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>Distributions and values of keys as a paper lists them.</summary>
internal static class NamedWording
{
    /// <summary>More values than this are given as a range.</summary>
    public const int MaxListed = 6;

    /// <summary>"Burr(gamma 1, rho −2 or −1) and Pareto(alpha 1)"; or for many, "12 distributions (Burr and Pareto)".</summary>
    public static string Distributions(params IEnumerable<Named> distributions)
    {
        Named[] all = [.. distributions.DistinctBy(one => one.ToString())];
        return ListsAll(all)
            ? Prose.List(Merged(all).Select(one => AsInPrint(one).ToString()))
            : $"{all.Length} distributions ({Prose.List(all.Select(one => AsInPrint(one).Name).Distinct())})";
    }

    /// <summary>Whether <see cref="Distributions"/> gives the keys of each.</summary>
    public static bool ListsAll(IEnumerable<Named> distributions) => Merged(distributions).Count() <= MaxListed;

    /// <summary>The values that a key takes: "1", "1, 2 or 5", or for many, "at 50 values from 1 to 50".</summary>
    public static string Values(IEnumerable<ArgumentValue> values)
    {
        string[] all = [.. values.OrderBy(value => value.Number).Select(value => value.Word ?? Prose.Number(value.Number)).Distinct()];
        return all.Length switch
        {
            1 => all[0],
            <= MaxListed => $"{string.Join(", ", all[..^1])} or {all[^1]}",
            _ => $"at {all.Length} values from {all[0]} to {all[^1]}",
        };
    }

    private static Named AsInPrint(Named named) => KeyNames.InPrint(named, key => key);

    private static IEnumerable<Named> Merged(IEnumerable<Named> distributions)
    {
        static string WithoutNumbers(Named one) =>
            (one with { Keys = one.Keys.ToDictionary(key => key.Key, key => key.Value with { Number = 0 }) }).ToString();
        return distributions.DistinctBy(one => one.ToString()).GroupBy(WithoutNumbers).SelectMany(alike => AsOne([.. alike]));
    }

    /// <summary>Members of a family that differ in one key become one, with all the values of that key.</summary>
    private static Named[] AsOne(Named[] alike)
    {
        IEnumerable<ArgumentValue> ValuesOf(string key) => alike.Select(one => one.Keys[key]);
        if (alike[0].Keys.Keys.Where(key => ValuesOf(key).Distinct().Count() > 1).ToArray() is not [var varying])
        {
            return alike;
        }

        var keys = new Dictionary<string, ArgumentValue>(alike[0].Keys) { [varying] = ArgumentValue.Of(Values(ValuesOf(varying))) };
        return [alike[0] with { Keys = keys }];
    }
}
