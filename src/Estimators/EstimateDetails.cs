namespace Tailsim.Estimators;

/// <summary>Optional details of an estimate, beyond its standard error. NaN where the estimator gives none.</summary>
internal record struct EstimateDetails()
{
    /// <summary>With <see cref="Upper"/>, an interval that replaces the Gaussian one. A bound may be infinite.</summary>
    public double Lower { get; set; } = double.NaN;

    public double Upper { get; set; } = double.NaN;

    /// <summary>The k that the estimator chose for itself.</summary>
    public double K { get; set; } = double.NaN;

    public double Threshold { get; set; } = double.NaN;

    /// <summary>The fit behind the estimate lies at γ = −1, the bound of its search.</summary>
    public bool IsAtBound { get; set; }

    public readonly bool HasBounds => !double.IsNaN(Lower) || !double.IsNaN(Upper);
}
