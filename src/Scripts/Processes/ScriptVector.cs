namespace Tailsim.Scripts.Processes;

/// <summary>The servers in R and Python use the same numbers.</summary>
internal enum VectorKind
{
    Real = 0,
    Whole = 1,
    Flag = 2,
    Text = 3,

    /// <summary>A value that tailsim cannot use. Its only text describes it, as in "a list".</summary>
    Other = 4,
}

/// <summary>A vector that a script returned. Its name is empty if it was the whole result.</summary>
internal readonly record struct ScriptVector(string Name, VectorKind Kind, ReadOnlyMemory<double> Numbers, ReadOnlyMemory<string> Texts)
{
    public bool IsNumeric => Kind < VectorKind.Text;

    public int Length => IsNumeric ? Numbers.Length : Texts.Length;

    /// <summary>For people: "3 values", "text" or "a list".</summary>
    public string Shape =>
        Kind switch
        {
            VectorKind.Other => Texts.Span[0],
            VectorKind.Text => "text",
            _ => Tailsim.Numbers.Count(Length, "value"),
        };

    public string TextAt(int row) => IsNumeric ? Tailsim.Numbers.Exact(Numbers.Span[row]) : Texts.Span[row];
}
