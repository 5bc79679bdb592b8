using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Cli.Listing;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Cli.Commands;

internal sealed class ListCommand : Command
{
    private static readonly Dictionary<string, Func<IEnumerable<ResultTable>>> Topics = new()
    {
        ["estimators"] = EstimatorListing.Estimators,
        ["rules"] = () => [EstimatorListing.Rules()],
        ["targets"] = () => [EstimatorListing.TargetsWithKeys()],
        ["measures"] = () => [KeyListing.Measures()],
        ["distributions"] = () => [SampleListing.Distributions()],
        ["samples"] = () => [KeyListing.Of("Samples", SampleGrammar.Keys), SampleListing.SerialModels()],
        ["designs"] = SampleListing.Designs,
        ["scripts"] = () => [KeyListing.Of(Grammar.ScriptEstimator), KeyListing.Of(ScriptGrammar.Population)],
        ["keys"] = KeyListing.All,
        ["scenarios"] = () => [Scenarios()],
    };

    public ListCommand(Terminal terminal)
        : base("list", "Show what a scenario can name, with keys, defaults and sources")
    {
        Argument<string?> topic = new("topic")
        {
            Description = $"{string.Join(", ", Topics.Keys)}; all by default",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Add(topic);
        SetAction(parsed => terminal.Print(string.Join('\n', TablesOf(parsed.GetValue(topic)).Select(Show))));
    }

    private static IEnumerable<ResultTable> TablesOf(string? topic)
    {
        if (topic is null)
        {
            return Topics.Values.SelectMany(tables => tables());
        }

        Func<IEnumerable<ResultTable>> own =
            Topics.GetValueOrDefault(topic)
            ?? throw new InputException($"there is no list of '{topic}'; {Suggestion.For(topic, Topics.Keys)}");
        return own();
    }

    private static ResultTable Scenarios()
    {
        static string TitleOf(ScenarioSource source) =>
            ((Mapping)YamlLoader.Load(source.Text(), new Problems(source.Origin)))["title"]!.ToString()!;
        IEnumerable<string[]> rows = ScenarioSources.Bundled.Select(source => new[] { source.Origin, TitleOf(source), source.Suite });
        return ResultTable.OfText("Bundled scenarios", ["name", "title", "suite"], rows);
    }

    /// <summary>A table as text: each row's first two cells on one line, and its other cells on the next.</summary>
    private static string Show(ResultTable table)
    {
        int width = table.Rows.Max(row => row[0].Text!.Length);
        List<string> lines = [table.Title];
        foreach (string[] cells in table.Rows.Select(row => row.Select(cell => cell.Text!).ToArray()))
        {
            lines.Add($"  {cells[0].PadRight(width)}  {cells[1]}");
            string[] details =
            [
                .. table.Headings.Zip(cells).Skip(2).Where(pair => pair.Second != "").Select(pair => $"{pair.First}: {pair.Second}"),
            ];
            if (details.Length > 0)
            {
                lines.Add(new string(' ', width + 6) + string.Join("; ", details));
            }
        }

        return string.Join('\n', lines) + "\n";
    }
}
