namespace Tailsim.Estimators.Fits;

/// <summary>
/// A gradient or a step in the three parameters of a fit. The position is, for a tail, the logarithm of the share of values over
/// the threshold; for block maxima, μ in units of σ.
/// </summary>
internal readonly record struct FitVector(double Gamma, double LogScale, double Position)
{
    public static FitVector operator *(FitVector vector, double factor) =>
        new(vector.Gamma * factor, vector.LogScale * factor, vector.Position * factor);

    public double Dot(FitVector other) => Gamma * other.Gamma + LogScale * other.LogScale + Position * other.Position;

    public FitVector Cross(FitVector other) =>
        new(
            LogScale * other.Position - Position * other.LogScale,
            Position * other.Gamma - Gamma * other.Position,
            Gamma * other.LogScale - LogScale * other.Gamma
        );
}
