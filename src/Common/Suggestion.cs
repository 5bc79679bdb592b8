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

        return known.Length == 1 ? $"use '{nearest}'"
            : known.Length <= MostListed ? $"use one of {string.Join(", ", known)}"
            : $"use one of {string.Join(", ", known.Take(MostListed))}, or {known.Length - MostListed} more";
    }

    /// <summary>Edits, with a swap of neighbours counted as one, and letter case ignored.</summary>
    private static int Distance(string a, string b)
    {
        (a, b) = (a.ToUpperInvariant(), b.ToUpperInvariant());
        int[,] d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
