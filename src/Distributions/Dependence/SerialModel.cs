namespace Tailsim.Distributions.Dependence;

/// <summary>Declares a model of serial dependence, as <see cref="Family"/> does a distribution.</summary>
internal sealed record SerialModel(string Name, string Summary, IReadOnlyList<Parameter> Parameters, Func<Arguments, SerialProcess> Create)
{
    public static IReadOnlyList<SerialModel> All { get; } =
    [
        new(
            "armax",
            "Y(t) = max(beta·Y(t−1), (1 − beta)·Z(t)), with Z unit Fréchet; extremal index 1 − beta",
            [new("beta", "The share of a value that lasts to the next") { AtLeast = 0, Below = 1 }],
            keys => new Armax(keys["beta"])
        ),
        new(
            "gaussian-ar",
            "A Gaussian AR(1); extremal index 1",
            [new("phi", "The Gaussian series' correlation at lag 1") { Above = -1, Below = 1 }],
            keys => new GaussianAutoregression(keys["phi"])
        ),
    ];
}
