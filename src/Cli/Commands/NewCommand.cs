using System.CommandLine;
using System.Text;
using Tailsim.Cli.Interaction;
using Tailsim.Files;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Commands;

internal sealed class NewCommand : Command
{
    private const string SchemaFile = "tailsim.schema.json";

    private readonly Argument<string> name = new("name") { Description = "The file to write; .yaml is added" };
    private readonly Option<string> from = Flags.Text("--from", "BUNDLED", "The bundled scenario to copy; starter by default");
    private readonly Option<string> script = Flags.Text("--script", "r|python", "Also write a function of your own, to run beside hill");

    public NewCommand(Terminal terminal)
        : base("new", "Write a commented scenario that runs")
    {
        Flags.AddAll(this, name, from, script);
        SetAction(parsed => Write(parsed, terminal));
    }

    private static Starter Copied(string name)
    {
        string[] origins = [.. ScenarioSources.Bundled.Select(bundled => bundled.Origin)];
        if (ScenarioSources.Bundled.FirstOrDefault(bundled => bundled.Origin == name) is { } source)
        {
            IEnumerable<ScriptFile> scripts = source.Load(new Overrides()).Plan.ScriptFiles();
            return new Starter(source.Text(), scripts.ToDictionary(file => file.Name, file => BundledScripts.Read(file.Name)!));
        }

        string[] ofPaper = Array.FindAll(origins, origin => origin.StartsWith(name + "-", StringComparison.Ordinal));
        throw new InputException(
            ofPaper.Length > 0
                ? $"--from needs one scenario; use one of {string.Join(", ", ofPaper)}"
                : $"--from: no bundled scenario is named '{name}'; {Suggestion.For(name, origins)}"
        );
    }

    private static Starter Scripted(string languageName, string stem)
    {
        Language language =
            Language.All.FirstOrDefault(one => one.Name.Equals(languageName, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"--script must be r or python, not '{languageName}'");
        string file = stem + language.Extension;
        bool isPlain = file.All(character => char.IsLetterOrDigit(character) || character is '.' or '_' or '-');
        string written = isPlain ? file : $"'{file.Replace("'", "''", StringComparison.Ordinal)}'";
        string text = Encoding.UTF8.GetString(BundledScripts.Read("script.yaml")!).Replace("SCRIPT", written, StringComparison.Ordinal);
        return new Starter(text, new() { [file] = BundledScripts.Read($"script{language.Extension}")! });
    }

    private void Write(ParseResult parsed, Terminal terminal)
    {
        string given = parsed.GetRequiredValue(name);
        string path = Path.GetExtension(given) is ".yaml" or ".yml" ? given : given + ".yaml";
        string stem = Path.GetFileNameWithoutExtension(path);
        Starter starter = (parsed.GetValue(script), parsed.GetValue(from)) switch
        {
            (null, var bundled) => Copied(bundled ?? "starter"),
            (var language, null) => Scripted(language, stem),
            _ => throw new InputException("--script writes a scenario of its own; remove it, or --from"),
        };
        if (NodeReading.FileNameProblem(stem) is { } problem)
        {
            throw new InputException($"the name '{given}' {problem}");
        }

        string folder = Path.GetDirectoryName(path)!;
        Dictionary<string, byte[]> files =
            new() { [path] = Encoding.UTF8.GetBytes($"# yaml-language-server: $schema={SchemaFile}\n{starter.Text}") };
        foreach ((string file, byte[] contents) in starter.Scripts)
        {
            string target = Path.Combine(folder, file);
            if (!File.Exists(target) || !File.ReadAllBytes(target).AsSpan().SequenceEqual(contents))
            {
                files[target] = contents;
            }
        }

        if (files.Keys.FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException($"{taken} exists already, and is left as it is; choose another name or folder");
        }

        string written = string.Join(" and ", files.Keys);
        if (!Path.Exists(Path.Combine(folder, SchemaFile)))
        {
            files[Path.Combine(folder, SchemaFile)] = Encoding.UTF8.GetBytes(ScenarioSchema.Generate(new Catalogue()));
        }

        foreach ((string file, byte[] contents) in files)
        {
            AtomicFile.Write(file, contents);
        }

        terminal.Inform($"Wrote {written}; {SchemaFile} beside it gives editors completion. Next: {Shell.Join(["tailsim", "run", path])}");
    }

    /// <summary>A scenario's text, and the contents of the scripts that it names.</summary>
    private sealed record Starter(string Text, Dictionary<string, byte[]> Scripts);
}
