namespace Tailsim.Simulation.Plans;

/// <summary>What results record of a setting: enough to draw and tabulate them without the code that made them.</summary>
internal sealed class SettingInfo(
    string caseName,
    IReadOnlyDictionary<string, string> varied,
    int replicates,
    Dictionary<string, double> facts,
    IReadOnlyDictionary<string, string> texts
)
{
    /// <summary>The case of a scenario that lists none.</summary>
    public const string OnlyCase = "base";

    public string Case => caseName;

    public IReadOnlyDictionary<string, string> Varied => varied;

    public int Replicates => replicates;

    public Dictionary<string, double> Facts => facts;

    public IReadOnlyDictionary<string, string> Texts => texts;

    /// <summary>"mild, n = 500".</summary>
    public override string ToString()
    {
        IEnumerable<string> values = Varied.Select(pair => CoordinateText.Describe(pair.Key, pair.Value));
        bool namesCase = Case != OnlyCase || Varied.Count == 0;
        return string.Join(", ", namesCase ? values.Prepend(Case) : values);
    }
}
