using Tailsim.Distributions.Draws;

namespace Tailsim.Scripts.Sources;

/// <summary>A function of a script, with the keys that it is given.</summary>
internal sealed record ScriptFunction(ScriptFile File, string Name)
{
    public const double DefaultTimeout = 300;

    public ScriptValue.Map Keys { get; init; } = ScriptValue.Map.Empty;

    public IReadOnlyList<Dependency> Dependencies { get; init; } = [];

    /// <summary>Seconds for one call. It decides no result, since a call that takes longer stops the run.</summary>
    public double Timeout { get; init; } = DefaultTimeout;

    /// <summary>Decides its random numbers. The code has no part in it, so that an edit is judged on the same ones.</summary>
    public string SeedIdentity => $"{Name}{Keys.Identity}";

    /// <summary>The version of all its code and data.</summary>
    public string CodeIdentity =>
        $"{File.Language.Name}:{string.Join('+', Dependencies.Select(file => file.Hash).Order(StringComparer.Ordinal).Prepend(File.Hash))}";

    /// <summary>Seeds the generators for one replicate. It has 53 bits, so it can travel as a double.</summary>
    public static double Seed(UInt128 key, int replicate) => RandomStream.For(key, replicate, Purpose.Values).NextBits() >> 11;

    /// <summary>"my_hill(trim 2) of mine.R".</summary>
    public override string ToString() => $"{Name}{(Keys.ByName.Count > 0 ? Keys.Text : "")} of {File.Name}";
}
