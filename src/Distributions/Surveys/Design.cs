using Tailsim.Distributions.Draws;

namespace Tailsim.Distributions.Surveys;

/// <summary>Declares a sampling design.</summary>
internal sealed record DesignKind(string Name, string Summary, Func<Design> Create)
{
    public static DesignKind Poisson { get; } =
        new("poisson", "Each unit is included independently, with its probability p", () => new PoissonDesign());

    public static DesignKind Rejective { get; } =
        new("rejective", "Poisson sampling given a size of exactly round(Σp) (Hájek 1964), with exact inclusion probabilities", () =>
            new RejectiveDesign()
        );

    public static IReadOnlyList<DesignKind> All { get; } = [Poisson, Rejective];
}

/// <summary>A sampling design over units 0 … N − 1. Holds one thread's buffers.</summary>
internal abstract class Design
{
    /// <summary>Sets the population's Poisson probabilities. The design keeps a reference to the array.</summary>
    public abstract void Prepare(double[] probabilities);

    public abstract double InclusionProbability(int unit);

    /// <summary>
    /// Lists the sampled units below <paramref name="limit"/>, ascending, and returns their number. From the same
    /// stream, a higher limit only adds to the list.
    /// </summary>
    public abstract int Draw(RandomStream stream, int limit, Span<int> sampled);
}
