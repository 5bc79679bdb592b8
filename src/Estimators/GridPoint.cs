namespace Tailsim.Estimators;

/// <summary>One point of a grid as the summary shows it. The default stands for an index chosen on each sample, or for none.</summary>
internal readonly record struct GridPoint(int? K, int? M)
{
    /// <summary>A value that is itself the threshold, in place of k.</summary>
    public double? Threshold { get; init; }

    /// <summary>What the estimator is given: k, also where it comes from an m, and otherwise m.</summary>
    public int Index => (K ?? M)!.Value;
}
