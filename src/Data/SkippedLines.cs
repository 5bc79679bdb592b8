namespace Tailsim.Data;

/// <summary>The lines of a file that were not used for one reason.</summary>
internal sealed class SkipReason(string reason)
{
    private const int MaxRanges = 50;

    private readonly List<(int From, int To)> ranges = [];
    private int unlisted;

    public string Reason => reason;

    public int Count { get; private set; }

    public int First => ranges[0].From;

    public void Add(int line)
    {
        Count++;
        if (ranges.Count > 0 && ranges[^1].To == line - 1)
        {
            ranges[^1] = (ranges[^1].From, line);
        }
        else if (ranges.Count < MaxRanges)
        {
            ranges.Add((line, line));
        }
        else
        {
            unlisted++;
        }
    }

    /// <summary>"3 rows (lines 4, 9–10): an empty cell".</summary>
    public override string ToString()
    {
        string lines = string.Join(", ", ranges.Select(range => range.From == range.To ? $"{range.From}" : $"{range.From}–{range.To}"));
        string more = unlisted > 0 ? $" and {Numbers.Count(unlisted)} more" : "";
        return Count == 1 ? $"line {lines}: {reason}" : $"{Numbers.Count(Count, "row")} (lines {lines}{more}): {reason}";
    }
}

/// <summary>Every line of a file that holds something and was not used, by reason.</summary>
internal sealed class SkippedLines
{
    private readonly Dictionary<string, SkipReason> byReason = [];

    public IEnumerable<SkipReason> Reasons => byReason.Values.OrderBy(lines => lines.First);

    public SkipReason? For(string reason) => byReason.GetValueOrDefault(reason);

    public void Add(int line, string reason)
    {
        if (!byReason.TryGetValue(reason, out SkipReason? lines))
        {
            lines = new SkipReason(reason);
            byReason.Add(reason, lines);
        }

        lines.Add(line);
    }
}
