using Tailsim.Numerics;

namespace Tailsim.Distributions.Dependence;

/// <summary>Y(t) = max(β·Y(t−1), (1 − β)·Z(t)), with Y(1) and each Z unit Fréchet. The level of such a value is its reciprocal.</summary>
internal sealed class Armax(double beta) : SerialProcess
{
    public override double ExtremalIndex => 1 - beta;

    public override void ToLevels(Span<double> uniforms)
    {
        Span<double> series = uniforms;
        Elementary.Log(series);
        series[0] = -series[0];
        for (int t = 1; t < series.Length; t++)
        {
            series[t] = Math.Min(series[t - 1] / beta, -series[t] / (1 - beta));
        }
    }
}
