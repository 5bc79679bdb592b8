using Tailsim.Distributions.Dependence;

namespace Tailsim.Simulation.Plans;

/// <summary>Serial dependence, as a scenario gave it.</summary>
internal sealed record SeriesPlan(SerialModel Model, Arguments Arguments)
{
    public SerialProcess Process { get; } = Model.Create(Arguments);

    public string Identity => $"{Model.Name}({Arguments.Identity})";

    public Named Record => Named.Of(Model.Name, Arguments);
}
