namespace Tailsim;

/// <summary>The mend for a name that is not known.</summary>
internal static class Suggestion
{
    private const int MostListed = 40;

    /// <summary>"did you mean 'x'?" if one name is near, else the names.</summary>
    public static string For(string given, IEnumerable<string> names)
    {
        string[] known = [.. names.Distinct()];
        if (known.Length == 0)
        {
            return "there are none here";
        }

        string typed = given.Length > 100 ? given[..100] : given;
        string nearest = known.MinBy(name => Distance(typed, name))!;
        if (Distance(typed, nearest) <= Math.Max(1, (typed.Length + 1) / 3))
        {
            return $"did you mean '{nearest}'?";
        }

        return known.Length switch
        {
            1 => $"use '{nearest}'",
            <= MostListed => $"use one of {string.Join(", ", known)}",
            _ => $"use one of {string.Join(", ", known.Take(MostListed))}, or {known.Length - MostListed} more",
        };
    }

    /// <summary>Edits, with a swap of neighbours counted as one, and letter case ignored.</summary>
    private static int Distance(string first, string second)
    {
        string a = first.ToUpperInvariant();
        string b = second.ToUpperInvariant();

        // Between the first i letters of a and the first j of b.
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        int Fewest(int i, int j)
        {
            int inserting = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
            int replacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            bool areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            int swapping = areSwapped ? edits[i - 2, j - 2] + 1 : int.MaxValue;
            return Math.Min(Math.Min(inserting, replacing), swapping);
        }

        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : Fewest(i, j);
            }
        }

        return edits[a.Length, b.Length];
    }
}
