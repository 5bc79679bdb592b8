namespace Tailsim;

/// <summary>Advice for a name that is not known.</summary>
internal static class Suggestion
{
    private const int MaxListed = 40;

    /// <summary>"did you mean 'x'?" if a known name is close to the given one; otherwise a list of the known names.</summary>
    public static string For(string given, IEnumerable<string> names)
    {
        string[] known = [.. names.Distinct()];
        if (Nearest(given, known) is { } nearest)
        {
            return $"did you mean '{nearest}'?";
        }

        return known.Length switch
        {
            0 => "there are none here",
            1 => $"use '{known[0]}'",
            <= MaxListed => $"use one of {string.Join(", ", known)}",
            _ => $"use one of {string.Join(", ", known.Take(MaxListed))}, or {known.Length - MaxListed} more",
        };
    }

    /// <summary>The name that the given one probably misspells; null if none is close.</summary>
    public static string? Nearest(string given, IEnumerable<string> names)
    {
        string typed = given.Length > 100 ? given[..100] : given;
        string? nearest = names.MinBy(name => Distance(typed, name));
        return nearest is not null && Distance(typed, nearest) <= Math.Max(1, (typed.Length + 1) / 3) ? nearest : null;
    }

    /// <summary>The edit distance, ignoring letter case. A swap of two neighbouring letters counts as one edit.</summary>
    private static int Distance(string first, string second)
    {
        string a = first.ToUpperInvariant();
        string b = second.ToUpperInvariant();

        // edits[i, j] is the distance between the first i letters of a and the first j letters of b.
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
