namespace Tailsim.Data.Estimating;

/// <summary>What holds for all the estimators that are applied to a user's data.</summary>
internal sealed record AnalysisOptions
{
    /// <summary>The width of the noise that breaks ties; NaN to take it from the data.</summary>
    public double? Jitter { get; init; }

    /// <summary>The number of rows that separates two clusters; null to fit all the values over a threshold.</summary>
    public int? Run { get; init; }

    public double? RowsPerYear { get; init; }

    public long Seed { get; init; } = 1;

    public bool WantsPaths { get; init; }

    public int Threads { get; init; } = 1;
}
