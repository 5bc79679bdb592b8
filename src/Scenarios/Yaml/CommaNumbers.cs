namespace Tailsim.Scenarios.Yaml;

/// <summary>
/// YAML cuts 0,5 and 1,000 at the comma. Where the writer may have meant one number, the parts are put together again, so that
/// it is refused as a number with a comma and not read as two.
/// </summary>
internal static class CommaNumbers
{
    /// <summary>Their values are whole, so a comma in them cannot be a decimal one.</summary>
    private static readonly string[] CountKeys = ["k", "m", "n", "replicates", "bootstrap", "resamples"];

    /// <summary>The second node is digits that follow a whole number and a comma with no space, as the 5 of 0,5 does.</summary>
    public static bool AreSplit(Node before, Node after) =>
        before is Scalar { Text: var whole }
        && IsDigits(whole.TrimStart('-'))
        && after is Scalar { Text: var rest }
        && IsDigits(rest)
        && after.Place.Line == before.Place.Line
        && after.Place.Column == before.Place.Column + whole.Length + 1;

    public static Scalar Join(Node before, Node after) => new(before.Place, $"{before},{after}");

    /// <summary>The items of a list under this key.</summary>
    public static List<Node> Rejoin(List<Node> items, string key)
    {
        int[] splits = [.. Enumerable.Range(1, Math.Max(0, items.Count - 1)).Where(i => AreSplit(items[i - 1], items[i]))];
        if (splits.Length == 0)
        {
            return items;
        }

        // [10,20,30] has no other way to part its items, and no number has two decimal commas.
        bool hasSpacedCommas = splits.Length < items.Count - 1;
        bool inPairs = splits.Zip(splits.Skip(1)).All(pair => pair.Second > pair.First + 1);
        var list = new Reading(items, IsCount: CountKeys.Contains(key.Split('.')[^1]));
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

    /// <summary>A list as YAML reads it. One that is in order was probably meant so.</summary>
    private sealed record Reading(List<Node> Items, bool IsCount)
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
