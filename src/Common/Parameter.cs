namespace Tailsim;

/// <summary>A numeric key of a family or an estimator, with the values that it allows.</summary>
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

    /// <summary>May be left out although it has no default: one of two alternative sets of keys.</summary>
    internal bool IsAlternative { get; init; }

    internal bool IsRequired => Default is null && !IsAlternative;

    /// <summary>The allowed values in words, such as "above 0 and below 1"; empty if any number will do.</summary>
    internal string Range =>
        string.Join(
            " and ",
            new[] { ("above", Above), ("at least", AtLeast), ("below", Below), ("at most", AtMost) }
                .Where(bound => bound.Item2 is not null)
                .Select(bound => $"{bound.Item1} {Numbers.Exact(bound.Item2!.Value)}")
        );

    internal static Parameter Positive(string name, string description, double? byDefault = null) =>
        new(name, description) { Above = 0, Default = byDefault };

    /// <summary>A shape of the incomplete gamma or beta function, which loses digits and speed as it grows.</summary>
    internal static Parameter Shape(string name, string description) => new(name, description) { Above = 0, AtMost = 1e4 };

    internal bool Allows(double value) =>
        double.IsFinite(value) && !(value <= Above) && !(value < AtLeast) && !(value >= Below) && !(value > AtMost);
}
