using System.Runtime.CompilerServices;

namespace Tailsim.Simulation.Plans;

/// <summary>A setting as run.json stores it: enough to report it without the code that ran it. It equals only itself.</summary>
/// <param name="Case">The name of its case.</param>
/// <param name="Varied">Its value of each varied key, as summary.csv has it.</param>
/// <param name="VariedFamilies">Those of the varied values that are families, with the keys that the scenario gave.</param>
/// <param name="Replicates">The scenario's own number.</param>
/// <param name="Facts">The values of <see cref="Plans.Facts.Names"/>.</param>
/// <param name="Texts">The values of <see cref="Plans.Facts.TextNames"/>, for the columns of tables.</param>
/// <param name="Sampling">How its samples are drawn.</param>
/// <param name="Estimators">In the scenario's order.</param>
internal sealed record SettingRecord(
    string Case,
    IReadOnlyDictionary<string, string> Varied,
    IReadOnlyDictionary<string, Named> VariedFamilies,
    int Replicates,
    IReadOnlyDictionary<string, double> Facts,
    IReadOnlyDictionary<string, string> Texts,
    SamplingRecord Sampling,
    IReadOnlyList<EstimatorRecord> Estimators
)
{
    /// <summary>The case of a scenario that lists none.</summary>
    public const string OnlyCase = "base";

    /// <summary>Its value of a varied key, for people; null if it does not vary that key.</summary>
    public string? LabelOf(string key) => VariedFamilies.GetValueOrDefault(key)?.ToString() ?? Varied.GetValueOrDefault(key);

    public bool Equals(SettingRecord? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    public override string ToString() => NameOf(Case, Varied, VariedFamilies);

    /// <summary>"mild, n = 500".</summary>
    public static string NameOf(string caseName, IReadOnlyDictionary<string, string> varied, IReadOnlyDictionary<string, Named> families)
    {
        var values = varied.Keys.Select(key => CoordinateText.Describe(key, families.GetValueOrDefault(key)?.ToString() ?? varied[key]));
        bool namesCase = caseName != OnlyCase || varied.Count == 0;
        return string.Join(", ", namesCase ? values.Prepend(caseName) : values);
    }
}
