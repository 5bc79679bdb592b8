namespace Tailsim.Simulation.Plans;

/// <summary>What an estimator is compared with.</summary>
/// <param name="Values">One for each point of its grid; NaN where there is none.</param>
internal sealed record Truth(IReadOnlyList<double> Values)
{
    /// <summary>Whether the scenario gave it, in place of the target's own.</summary>
    public bool IsGiven { get; init; }

    /// <summary>What it is the value of: "γ", "the endpoint".</summary>
    public string Subject { get; init; } = "";

    /// <summary>False if it is known to be infinite somewhere on the grid.</summary>
    public bool Exists { get; init; } = true;

    /// <summary>Why there is none, as a clause; null if there is one.</summary>
    public string? WhyNone { get; init; }

    /// <summary>The value, if it is the same all over the grid; otherwise NaN.</summary>
    public double Common => Values.Distinct().Count() == 1 ? Values[0] : double.NaN;

    /// <summary>Whether the values are equal, apart from the rounding differences between processors.</summary>
    public bool Matches(IReadOnlyList<double> others) =>
        Values.Zip(others).All(pair => pair.First.Equals(pair.Second) || Math.Abs(pair.First - pair.Second) <= 1e-9 * Math.Abs(pair.First));
}
