namespace Tailsim.Data.Rows;

/// <summary>A copy of a row for closer inspection, with its cells unquoted and trimmed.</summary>
internal sealed record DataRecord(int Line, string[] Cells, string Text)
{
    public bool FollowsBlank { get; init; }

    public bool HasStrayQuote { get; init; }

    /// <summary>The number of cells, not counting empty ones at the end.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>The first cell that is not empty.</summary>
    public string Label { get; } = Array.Find(Cells, cell => cell.Length > 0) ?? "";

    public bool HasNumber { get; } = Array.Exists(Cells, cell => CellText.IsNumber(cell) || CellText.IsMissingNumber(cell));

    public bool HasData => Array.Exists(Cells, CellText.IsData);

    /// <summary>The number of cells that are not empty.</summary>
    public int Filled => Cells.Count(cell => cell != "");

    public int Words => Cells.Count(CellText.IsWord);

    public bool HasRunOfSpaces => Text.AsSpan().Trim().Contains("  ", StringComparison.Ordinal);

    public bool StartsQuoted => Text.AsSpan().TrimStart().StartsWith('"');

    /// <summary>True if the row starts with #, like a comment. A spreadsheet's error such as #N/A does not count.</summary>
    public bool StartsWithHash => Label.StartsWith('#') && CellText.IsWord(Label);

    public string Quoted => CellText.Quote(Text);

    public string this[int position] => position < Cells.Length ? Cells[position] : "";
}
