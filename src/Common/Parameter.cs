namespace Tailsim;

/// <summary>A key of a family or an estimator, with the values that it allows.</summary>
/// <param name="name">The key as a scenario spells it.</param>
/// <param name="description">A few words for listings and editors.</param>
public sealed class Parameter(string name, string description)
{
    /// <summary>The key as a scenario spells it.</summary>
    public string Name { get; } = name;

    /// <summary>A few words for listings and editors.</summary>
    public string Description { get; } = description;

    /// <summary>The value when the key is left out. Without one, the key is required.</summary>
    public double? Default { get; init; }

    /// <summary>Values must exceed this.</summary>
    public double? Above { get; init; }

    /// <summary>Values must be this or more.</summary>
    public double? AtLeast { get; init; }

    /// <summary>Values must be less than this.</summary>
    public double? Below { get; init; }

    internal double? AtMost { get; init; }

    internal bool IsWhole { get; init; }

    /// <summary>Words that may be given, beside numbers or in their place.</summary>
    internal IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>The default, if it is one of <see cref="Words"/>.</summary>
    internal string? DefaultWord { get; init; }

    /// <summary>False if only words may be given.</summary>
    internal bool TakesNumbers { get; init; } = true;

    internal ArgumentValue? DefaultValue =>
        (DefaultWord, Default) switch
        {
            ({ } word, _) => ArgumentValue.Of(word),
            (_, { } number) => new ArgumentValue(number),
            _ => null,
        };

    /// <summary>True if the key has no default and may still be left out, because another set of keys can replace it.</summary>
    internal bool IsAlternative { get; init; }

    internal bool IsRequired => DefaultValue is null && !IsAlternative;

    /// <summary>The allowed values in words, such as "above 0 and below 1"; empty if any number will do.</summary>
    internal string Range => string.Join(" or ", TakesNumbers ? Words.Append(NumberRange) : Words);

    private string NumberRange
    {
        get
        {
            if (IsWhole && AtLeast is { } min && AtMost == min + 1)
            {
                return $"{Numbers.Exact(min)} or {Numbers.Exact(min + 1)}";
            }

            (string Relation, double? Value)[] bounds = [("above", Above), ("at least", AtLeast), ("below", Below), ("at most", AtMost)];
            string limits = string.Join(
                " and ",
                bounds.Where(bound => bound.Value is not null).Select(bound => $"{bound.Relation} {Numbers.Exact(bound.Value!.Value)}")
            );
            string kind = IsWhole ? "a whole number" : "a number";
            return IsWhole || Words.Count > 0 ? $"{kind} {limits}".TrimEnd() : limits;
        }
    }

    /// <summary>A key that takes one of these words. The first is the default.</summary>
    internal static Parameter OneOf(string name, string description, params string[] words) =>
        new(name, description)
        {
            Words = words,
            DefaultWord = words[0],
            TakesNumbers = false,
        };

    internal static Parameter Positive(string name, string description, double? byDefault = null) =>
        new(name, description) { Above = 0, Default = byDefault };

    /// <summary>A shape parameter of the incomplete gamma or beta function. It is limited, since large shapes lose accuracy.</summary>
    internal static Parameter Shape(string name, string description) => new(name, description) { Above = 0, AtMost = 1e4 };

    internal bool Allows(double value)
    {
        bool isOutside = value <= Above || value < AtLeast || value >= Below || value > AtMost;
        return TakesNumbers && double.IsFinite(value) && !isOutside && (!IsWhole || double.IsInteger(value));
    }

    /// <summary>Parses a text as a value of this parameter, or says what is wrong with it.</summary>
    /// <param name="text">The value as the user wrote it.</param>
    /// <param name="number">The value of the text, if the caller has evaluated it as a formula.</param>
    internal (ArgumentValue? Value, string? Problem) Parse(string text, double? number = null)
    {
        if (Words.Contains(text))
        {
            return (ArgumentValue.Of(text), null);
        }

        double? given = number ?? (Numbers.TryParse(text, out double parsed) ? parsed : null);
        if (given is { } value && Allows(value))
        {
            return (new ArgumentValue(value), null);
        }

        bool needsNoun = Words.Count == 0 && !IsWhole && (given is null || Range.Length == 0);
        string wanted = needsNoun ? $"a number {Range}".TrimEnd() : Range;
        return (null, $"{Name} must be {wanted}, not '{text}'");
    }
}
