namespace Tailsim.Estimators.SecondOrder;

/// <summary>
/// ρ̂ and β̂ of a sample, for A(t) = γβt^ρ. β̂ is computed with the number of positive values for n, which cancels wherever it is used.
/// An undefined value carries its cause, and β̂ is undefined if ρ̂ is.
/// </summary>
internal sealed record SecondOrderFit(double Rho, double Beta, int Positives)
{
    /// <summary>β̂·(n/k)^ρ̂, which estimates A(n/k)/γ.</summary>
    public double RelativeBias(int k) => Beta * Math.Pow((double)Positives / k, Rho);
}
