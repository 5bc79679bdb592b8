namespace Tailsim.Estimators;

/// <summary>Where a path is evaluated: at ascending indices, or else at descending thresholds.</summary>
internal readonly record struct PathGrid(int[] Indices, double[]? Thresholds = null)
{
    public int Length => Thresholds?.Length ?? Indices.Length;

    public PathGrid Part(Range positions) => Thresholds is null ? new(Indices[positions]) : AtThresholds(Thresholds[positions]);

    public static PathGrid AtThresholds(double[] descending) => new([], descending);
}
