namespace Tailsim.Distributions.Dependence;

/// <summary>A stationary series, given as its levels −log F(Y(t)). A quantile table maps these to any population's values.</summary>
internal abstract class SerialProcess
{
    public abstract double ExtremalIndex { get; }

    /// <summary>Replaces independent uniforms by the levels, in time order.</summary>
    public abstract void ToLevels(Span<double> uniforms);
}
