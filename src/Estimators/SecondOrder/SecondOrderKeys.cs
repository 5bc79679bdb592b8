namespace Tailsim.Estimators.SecondOrder;

/// <summary>How ρ̂ and β̂ are to be found. A null tau is chosen on each sample, and a null rho is estimated.</summary>
internal readonly record struct SecondOrderKeys(int? Tau, double Power, double? Rho)
{
    public static Parameter TauKey { get; } =
        new("tau", "The form of the estimator of ρ; auto takes the steadier")
        {
            Words = ["auto"],
            DefaultWord = "auto",
            IsWhole = true,
            AtLeast = 0,
            AtMost = 1,
        };

    public static IReadOnlyList<Parameter> Parameters { get; } = With(RhoKey(byDefault: null));

    /// <summary>The key rho, which is estimated unless it has a default.</summary>
    public static Parameter RhoKey(double? byDefault) =>
        new("rho", "The second-order parameter ρ")
        {
            Words = ["estimated"],
            DefaultWord = byDefault is null ? "estimated" : null,
            Default = byDefault,
            Below = 0,
        };

    public static IReadOnlyList<Parameter> With(Parameter rho) =>
        [TauKey, new("power", "ρ and β are estimated at k = n^power") { Above = 0, Below = 1, Default = 0.999 }, rho];

    public static SecondOrderKeys From(Arguments keys) => new((int?)keys.Find("tau"), keys["power"], keys.Find("rho"));
}
