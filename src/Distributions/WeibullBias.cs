namespace Tailsim.Distributions;

/// <summary>
/// The leading term of the bias function of Diebolt et al. (2008): b(x) = x·ℓ′(x)/ℓ(x), where x^θ·ℓ(x) is the
/// quantile at cumulative hazard x. It varies regularly with index <see cref="Rho"/>.
/// </summary>
internal sealed record WeibullBias(double Rho, string Formula, Func<double, double> At)
{
    public static WeibullBias None { get; } = new(double.NegativeInfinity, "0", _ => 0);

    public static WeibullBias LogOverX(double factor) =>
        factor == 0 ? None : new(-1, $"{Numbers.Short(factor)} log(x)/x", x => factor * Math.Log(x) / x);

    public static WeibullBias Power(double factor, double rho) =>
        factor == 0 ? None : new(rho, $"{Numbers.Short(factor)} x^({Numbers.Short(rho)})", x => factor * Math.Pow(x, rho));
}
