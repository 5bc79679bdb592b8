namespace Tailsim.Scripts.Processes;

/// <summary>The numbers are those of the workers.</summary>
internal enum ColumnKind
{
    Real = 0,
    Whole = 1,
    Flag = 2,
    Text = 3,

    /// <summary>Nothing that tailsim can use. The one text says what it is, as in "a list".</summary>
    Other = 4,
}

/// <summary>A vector that a script returned. Its name is empty if it came alone.</summary>
internal readonly record struct Column(string Name, ColumnKind Kind, ReadOnlyMemory<double> Numbers, ReadOnlyMemory<string> Texts)
{
    public bool IsNumeric => Kind < ColumnKind.Text;

    public int Length => IsNumeric ? Numbers.Length : Texts.Length;

    /// <summary>For people: "3 values", "text" or "a list".</summary>
    public string Shape =>
        Kind switch
        {
            ColumnKind.Other => Texts.Span[0],
            ColumnKind.Text => "text",
            _ => Tailsim.Numbers.Count(Length, "value"),
        };

    public string TextAt(int row) => IsNumeric ? Tailsim.Numbers.Exact(Numbers.Span[row]) : Texts.Span[row];
}
