namespace Tailsim.Scenarios.Yaml;

/// <summary>
/// YAML splits 0,5 and 1,000 at the comma. Where the writer may have meant one number, the parts are joined again, so that the value is
/// refused as a number with a comma and is not silently read as two numbers.
/// </summary>
internal static class CommaNumbers
{
    /// <summary>The keys that take whole numbers, where a comma cannot be a decimal comma.</summary>
    private static readonly string[] CountKeys = ["k", "m", "n", "replicates", "bootstrap", "resamples"];

    /// <summary>True if two nodes are a whole number and digits with only a comma between them, as in 0,5.</summary>
    public static bool AreSplit(Node before, Node after) =>
        before is Scalar { Text: var whole }
        && IsDigits(whole.TrimStart('-'))
        && after is Scalar { Text: var rest }
        && IsDigits(rest)
        && after.Place.Line == before.Place.Line
        && after.Place.Column == before.Place.Column + whole.Length + 1;

    public static Scalar Join(Node before, Node after) => new(before.Place, $"{before},{after}");

    /// <summary>The items of the list under this key, with the numbers that YAML split at a comma joined again.</summary>
    public static List<Node> Rejoin(List<Node> items, string key)
    {
        int[] splits = [.. Enumerable.Range(1, Math.Max(0, items.Count - 1)).Where(i => AreSplit(items[i - 1], items[i]))];
        if (splits.Length == 0)
        {
            return items;
        }

        // In [10,20,30] the commas must separate items, since there are no other commas and no number has two decimal commas.
        bool hasSpacedCommas = splits.Length < items.Count - 1;
        bool inPairs = splits.Zip(splits.Skip(1)).All(pair => pair.Second > pair.First + 1);
        var list = new ParsedList(items, IsCount: CountKeys.Contains(key.Split('.')[^1]));
        List<Node> joined = [.. items];
        foreach (int i in splits.Reverse())
        {
            bool hasLeadingZero = items[i].ToString() is ['0', _, ..];
            if (hasLeadingZero || (hasSpacedCommas && inPairs && list.MayBeOneNumber(i)))
            {
                joined[i - 1] = Join(joined[i - 1], joined[i]);
                joined.RemoveAt(i);
            }
        }

        return joined;
    }

    private static bool IsDigits(string text) => text != "" && text.All(char.IsAsciiDigit);

    /// <summary>A list as YAML reads it. If its values are in order, that reading is probably what the writer meant.</summary>
    private sealed record ParsedList(List<Node> Items, bool IsCount)
    {
        private readonly bool isInOrder = InOrder([.. Items.Select(ValueOf).Where(double.IsFinite)]);
        private readonly bool hasDecimalPoints = Items.Any(item => item is Scalar scalar && scalar.Text.Contains('.'));

        public bool MayBeOneNumber(int second)
        {
            string whole = Items[second - 1].ToString()!.TrimStart('-');
            string rest = Items[second].ToString()!;
            bool mayBeThousands = whole.Length <= 3 && rest.Length == 3;
            if (!isInOrder)
            {
                return mayBeThousands || !IsCount;
            }

            // [1,500, 2000] is in order either way, and [5,100, 200] only as three numbers.
            double next = second + 1 < Items.Count ? ValueOf(Items[second + 1]) : double.PositiveInfinity;
            bool fitsAsThousands = mayBeThousands && whole.Length == 1 && next > 1000 * ValueOf(Items[second - 1]);
            bool fitsAsDecimal = !IsCount && !hasDecimalPoints && (whole == "0" || !rest.EndsWith('0'));
            return fitsAsThousands || fitsAsDecimal;
        }

        private static double ValueOf(Node item) =>
            item is Scalar scalar && Numbers.TryParse(scalar.Text, out double value) ? value : double.NaN;

        private static bool InOrder(double[] values)
        {
            double[] steps = [.. values.Zip(values.Skip(1), (before, after) => after - before)];
            return steps.All(step => step > 0) || steps.All(step => step < 0);
        }
    }
}
