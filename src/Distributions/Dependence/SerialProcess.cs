namespace Tailsim.Distributions.Dependence;

/// <summary>A stationary series, known by its levels −log F(Y(t)), which any quantile table carries to a population's margin.</summary>
internal abstract class SerialProcess
{
    /// <summary>Replaces independent uniforms by the levels, in time order.</summary>
    public abstract void ToLevels(Span<double> uniforms);
}
