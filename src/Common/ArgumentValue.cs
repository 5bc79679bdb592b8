namespace Tailsim;

/// <summary>What was given for a <see cref="Parameter"/>: one of its words, or else a number.</summary>
/// <remarks>A class, because the managed build would compile every collection of a struct anew at each start.</remarks>
internal sealed record ArgumentValue(double Number, string? Word = null)
{
    public static ArgumentValue Of(string word) => new(double.NaN, word);

    /// <summary>The value as text with every digit. Negative zero is written as 0.</summary>
    public string Exact => Word ?? Numbers.Exact(Number + 0.0);

    public override string ToString() => Word ?? Numbers.Short(Number);
}
