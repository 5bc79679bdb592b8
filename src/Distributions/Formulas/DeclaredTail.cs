namespace Tailsim.Distributions.Formulas;

/// <summary>The γ, ρ and θ that the user declared for a tail. Each is NaN if it was not declared.</summary>
internal sealed record DeclaredTail(double Gamma, double Rho, double Theta);
