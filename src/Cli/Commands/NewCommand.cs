using System.CommandLine;
using System.Text;
using Tailsim.Cli.Interaction;
using Tailsim.Files;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;

namespace Tailsim.Cli.Commands;

internal sealed class NewCommand : Command
{
    private const string SchemaFile = "tailsim.schema.json";

    public NewCommand(Terminal terminal)
        : base("new", "Write a commented scenario that runs")
    {
        Argument<string> name = new("name") { Description = "The file to write; .yaml is added" };
        Option<string> from = new("--from")
        {
            Description = "The bundled scenario to copy",
            HelpName = "BUNDLED",
            DefaultValueFactory = _ => "starter",
        };
        Flags.AddAll(this, name, from);
        SetAction(parsed => Write(parsed.GetRequiredValue(name), parsed.GetRequiredValue(from), terminal));
    }

    private static void Write(string name, string from, Terminal terminal)
    {
        string path = Path.GetExtension(name) is ".yaml" or ".yml" ? name : name + ".yaml";
        ScenarioSource[] ofPaper =
        [
            .. ScenarioSources.Bundled.Where(bundled => bundled.Origin.StartsWith(from + "-", StringComparison.Ordinal)),
        ];
        ScenarioSource source = ScenarioSources.Bundled.FirstOrDefault(bundled => bundled.Origin == from)
            ?? throw new InputException(
                ofPaper.Length > 0
                    ? $"--from needs one scenario; use one of {string.Join(", ", ofPaper.Select(bundled => bundled.Origin))}"
                    : $"--from: no bundled scenario is named '{from}'; {Suggestion.For(from, ScenarioSources.Bundled.Select(bundled => bundled.Origin))}"
            );
        if (NodeReading.FileNameProblem(Path.GetFileNameWithoutExtension(path)) is { } problem)
        {
            throw new InputException($"the name '{name}' {problem}");
        }

        if (Path.Exists(path))
        {
            throw new InputException($"{path} exists already, and is left as it is; choose another name");
        }

        AtomicFile.Write(path, Encoding.UTF8.GetBytes($"# yaml-language-server: $schema={SchemaFile}\n{source.Text()}"));
        string schema = Path.Combine(Path.GetDirectoryName(path)!, SchemaFile);
        if (!Path.Exists(schema))
        {
            AtomicFile.Write(schema, Encoding.UTF8.GetBytes(ScenarioSchema.Generate(new Catalogue())));
        }

        terminal.Inform($"Wrote {path}; {SchemaFile} beside it gives editors completion. Next: {Shell.Join(["tailsim", "run", path])}");
    }
}
