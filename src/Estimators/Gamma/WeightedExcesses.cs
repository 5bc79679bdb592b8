namespace Tailsim.Estimators.Gamma;

/// <summary>The weighted mean log-excess, updated as the threshold falls.</summary>
internal struct WeightedExcesses
{
    private double weight;
    private double squaredWeight;
    private double excess;

    public readonly bool IsEmpty => weight == 0;

    public readonly double Mean => excess / weight;

    public readonly double StandardError => Mean * Math.Sqrt(squaredWeight) / weight;

    /// <summary>Adds a unit that lies at the threshold.</summary>
    public void Add(double unitWeight)
    {
        weight += unitWeight;
        squaredWeight += unitWeight * unitWeight;
    }

    public void LowerThreshold(double logSpacing) => excess += weight * logSpacing;
}
