using Tailsim.Distributions;
using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Families;
using Tailsim.Scripts.Sources;

namespace Tailsim.Simulation.Plans;

/// <summary>A distribution as a scenario gave it.</summary>
/// <param name="Identity">All that decides its draws. It keys the random streams.</param>
/// <param name="Record">What results record of it.</param>
/// <param name="Distribution">The source of its truths.</param>
internal sealed record Population(string Identity, Named Record, Distribution Distribution)
{
    public QuantileTable Quantiles { get; } = new(Distribution);

    /// <summary>The families whose code it runs.</summary>
    public IReadOnlyList<Family> Families { get; init; } = [];

    /// <summary>The parts of a mixture that gives each a fixed number of the values; otherwise empty.</summary>
    public IReadOnlyList<PopulationShare> FixedParts { get; init; } = [];

    /// <summary>The function that draws it, if a script does. Its code has no part in the identity, which keys the streams.</summary>
    public ScriptFunction? Script { get; init; }

    /// <summary>Warnings about its declaration.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>1 for independent draws. For a script's values it is NaN unless it is declared.</summary>
    public double ExtremalIndex { get; init; } = 1;

    public static Population Of(Family family, Arguments arguments, Distribution distribution) =>
        new($"{family.Name}({arguments.Identity})", Named.Of(family.Name, arguments), distribution) { Families = [family] };

    public static Population Mixed(IReadOnlyList<PopulationShare> parts, bool hasFixedCounts)
    {
        string identity = string.Join('+', parts.Select(part => $"{Numbers.Exact(part.Share)}*{part.Population.Identity}"));
        Dictionary<string, ArgumentValue> keys = hasFixedCounts ? new() { ["counts"] = ArgumentValue.Of("fixed") } : [];
        var record = new Named("mixture", keys) { Parts = [.. parts.Select(part => part.Record)] };
        string counts = hasFixedCounts ? ", fixed counts" : "";
        var mixture = new Mixture(parts.Select(part => (part.Share, part.Population.Distribution)));
        return new Population($"mixture[{identity}{counts}]", record, mixture)
        {
            Families = [.. parts.SelectMany(part => part.Population.Families)],
            FixedParts = hasFixedCounts ? parts : [],
            Cautions = [.. parts.SelectMany(part => part.Population.Cautions)],
        };
    }

    /// <summary>How many of n values each of the fixed parts gives: share·n, rounded by largest remainders.</summary>
    public int[] FixedCounts(int n)
    {
        double[] exact = [.. FixedParts.Select(part => Math.Round(part.Share * n, 6))];
        int[] counts = [.. exact.Select(count => (int)count)];
        int[] byRemainder = [.. Enumerable.Range(0, counts.Length).OrderByDescending(part => Math.Round(exact[part] % 1, 6))];
        foreach (int part in byRemainder[..(n - counts.Sum())])
        {
            counts[part]++;
        }

        return counts;
    }

    public override string ToString() => Record.ToString();
}
