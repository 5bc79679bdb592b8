namespace Tailsim.Estimators;

/// <summary>Where a path is evaluated: at ascending indices, or else at descending thresholds.</summary>
internal readonly record struct PathGrid(int[] Indices, double[]? Thresholds = null)
{
    public int Length => Thresholds?.Length ?? Indices.Length;

    public static PathGrid AtThresholds(double[] descending) => new([], descending);
}
