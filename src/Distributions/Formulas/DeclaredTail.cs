namespace Tailsim.Distributions.Formulas;

/// <summary>What a user says of a tail. NaN where they say nothing.</summary>
internal sealed record DeclaredTail(double Gamma, double Rho, double Theta);
