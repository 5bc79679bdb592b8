namespace Tailsim.Estimators;

/// <summary>One point of a grid as the summary shows it. Both are null for an index chosen on each replicate.</summary>
internal readonly record struct GridPoint(int? K, int? M)
{
    /// <summary>What the estimator is given: k, also where it comes from an m, and otherwise m.</summary>
    public int Index => (K ?? M)!.Value;
}
