using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Scenarios.Language;
using Tailsim.Simulation;

namespace Tailsim.Cli.Commands;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Terminal terminal)
        : base("schema", "Print the JSON Schema of scenarios") =>
        SetAction(_ => terminal.Output.Write(ScenarioSchema.Generate(new Catalogue())));
}
