namespace Tailsim.Estimators;

/// <summary>The cost of work that is done anew at each index of a grid, and shared by all estimators that name it.</summary>
/// <param name="Name">What is fitted.</param>
/// <param name="Nanoseconds">Roughly, from n and the index.</param>
internal sealed record FitCost(string Name, Func<int, int, double> Nanoseconds)
{
    public static FitCost GpLikelihood { get; } = new("gp-ml", (_, k) => 2000 + 1.5 * k);

    public static FitCost GevLikelihood { get; } = new("gev-ml", (n, m) => 8000 + 180.0 * n / m);
}
