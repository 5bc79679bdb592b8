namespace Tailsim.Estimators.Fits;

/// <summary>The variances and covariances of the three parameters of a <see cref="FitVector"/>.</summary>
internal readonly record struct FitCovariance(double Gamma, double GammaWithLogScale, double LogScale)
{
    /// <summary>Where the fit is not asymptotically Gaussian. Every error and bound that follows from it is NaN.</summary>
    public static FitCovariance None { get; } = new(double.NaN, double.NaN, double.NaN);

    public double Position { get; init; }

    public double GammaWithPosition { get; init; }

    public double LogScaleWithPosition { get; init; }

    public static FitCovariance operator *(FitCovariance covariance, double factor) =>
        new(covariance.Gamma * factor, covariance.GammaWithLogScale * factor, covariance.LogScale * factor)
        {
            Position = covariance.Position * factor,
            GammaWithPosition = covariance.GammaWithPosition * factor,
            LogScaleWithPosition = covariance.LogScaleWithPosition * factor,
        };

    public static FitCovariance operator +(FitCovariance a, FitCovariance b) =>
        new(a.Gamma + b.Gamma, a.GammaWithLogScale + b.GammaWithLogScale, a.LogScale + b.LogScale)
        {
            Position = a.Position + b.Position,
            GammaWithPosition = a.GammaWithPosition + b.GammaWithPosition,
            LogScaleWithPosition = a.LogScaleWithPosition + b.LogScaleWithPosition,
        };

    public FitVector Times(FitVector vector) =>
        new(
            vector.Dot(new(Gamma, GammaWithLogScale, GammaWithPosition)),
            vector.Dot(new(GammaWithLogScale, LogScale, LogScaleWithPosition)),
            vector.Dot(new(GammaWithPosition, LogScaleWithPosition, Position))
        );
}
