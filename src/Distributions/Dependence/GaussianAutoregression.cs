using Tailsim.Distributions.Families;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Dependence;

/// <summary>Y(t) = φ·Y(t−1) + √(1 − φ²)·Z(t), with Y(1) and each Z standard normal.</summary>
internal sealed class GaussianAutoregression(double phi) : SerialProcess
{
    public override double ExtremalIndex => 1;

    public override void ToLevels(Span<double> uniforms)
    {
        double innovationSd = Math.Sqrt((1 - phi) * (1 + phi));
        double y = 0;
        for (int t = 0; t < uniforms.Length; t++)
        {
            double z = Normal.Standard.Quantile(uniforms[t]);
            y = t == 0 ? z : phi * y + innovationSd * z;
            uniforms[t] = Level(y);
        }
    }

    private static double Level(double y) =>
        y > 0 ? -Elementary.Log1p(-Normal.Standard.Survival(y)) : -Math.Log(Normal.Standard.Survival(-y));
}
