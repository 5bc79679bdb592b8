using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;

namespace Tailsim.Tests;

/// <summary>With TAILSIM_UPDATE_DOCS=1, the generated parts are rewritten instead of compared.</summary>
public partial class DocsTests : WorkspaceTest
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ScenarioSchema.Generate(new Catalogue()));

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "results/index.md",
            .. Directory.GetFiles(Repository.PathTo("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
        ];

    [Fact]
    public void TheSchemaIsCurrent() => IsCurrent("docs/tailsim.schema.json", ScenarioSchema.Generate(new Catalogue()));

    [Theory]
    [InlineData("docs/scenarios.md")]
    [InlineData("docs/populations.md")]
    [InlineData("docs/figures.md")]
    [InlineData("docs/scripts.md")]
    [InlineData("docs/estimators.md")]
    public void TheReferenceTablesAreCurrent(string page) =>
        IsCurrent(page, Generated().Replace(Read(page), part => Generate(part.Groups[1].Value)));

    [Theory]
    [MemberData(nameof(CommandTests.Bundled), MemberType = typeof(CommandTests))]
    public void TheSchemaAcceptsABundledScenario(string name) =>
        Assert.True(FitsSchema(ScenarioSources.Bundled.Single(source => source.Origin == name).Text()));

    [Theory]
    [InlineData("replicats: 5")]
    [InlineData("population: {family: paretto}")]
    [InlineData("population: {family: pareto, alpha: -1}")]
    [InlineData("population: {family: pareto, alpha: 1, shape: 1}")]
    [InlineData("estimators: [{name: quantile-efg, p: 2}]")]
    [InlineData("figures: [{band: wide}]")]
    public void TheSchemaRejectsAMistake(string yaml) => Assert.False(FitsSchema(yaml));

    /// <summary>A block with no population of its own adds to the scenario above it.</summary>
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/measures.md")]
    [InlineData("docs/scenarios.md")]
    [InlineData("docs/populations.md")]
    [InlineData("docs/figures.md")]
    [Trait("Category", "Slow")]
    public void ThePagesScenariosRun(string page)
    {
        string scenario = "";
        Assert.NotEmpty(YamlBlock().Matches(Read(page)));
        foreach (string block in YamlBlock().Matches(Read(page)).Select(match => match.Groups[1].Value).Where(NeedsNoInterpreter))
        {
            scenario = block.Contains("\npopulation:", StringComparison.Ordinal) ? block : scenario + block;
            Workspace.Tailsim("run", Here.Write("study.yaml", scenario), "--out", Here["out"], "--replicates", "50").Succeeded();
            Assert.True(FitsSchema(scenario));
            Assert.NotEmpty(Directory.GetFiles(Here["out/study"], "*.png"));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsSomewhere(string page) =>
        Assert.DoesNotContain(
            Link().Matches(Read(page)),
            link =>
            {
                string target =
                    link.Groups[1].Value == ""
                        ? Repository.PathTo(page)
                        : Path.Combine(Path.GetDirectoryName(Repository.PathTo(page))!, link.Groups[1].Value);
                return !File.Exists(target)
                    || (
                        link.Groups[2].Success
                        && !File.ReadLines(target)
                            .Any(line =>
                                line.StartsWith('#')
                                && string.Concat(
                                    line.TrimStart('#', ' ')
                                        .ToLowerInvariant()
                                        .Replace(' ', '-')
                                        .Where(c => char.IsLetterOrDigit(c) || c == '-')
                                ) == link.Groups[2].Value
                            )
                    );
            }
        );

    [Fact]
    public void TheReadmesCountsAreThoseOfTheCataloguesAndTheCommittedResults()
    {
        string readme = Read("README.md").Replace("\n  ", " ", StringComparison.Ordinal);
        string[] verdicts =
        [
            .. ScenarioSources
                .Bundled.Where(source => source.Suite == "papers")
                .SelectMany(source => Table.Read(Repository.PathTo($"results/{source.Origin}/claims.csv")))
                .Select(claim => claim["verdict"]),
        ];
        Assert.Matches($@"{EstimatorCatalogue.All.Count} estimators.* on {FamilyCatalogue.All.Count} families", readme);
        IEnumerable<int> counts = Enum.GetValues<Verdict>().Select(verdict => verdicts.Count(verdict.Word()));
        Assert.Matches($"Of {verdicts.Length} claims, {string.Join(@" \D+ ", counts)} ", readme);
    }

    private static bool NeedsNoInterpreter(string yaml) => !yaml.Contains("script:", StringComparison.Ordinal);

    private static string Generate(string name)
    {
        string Markdown(ResultTable table) =>
            (name == "estimators" ? $"## {table.Title}\n\n" : "") + (table with { Title = "" }).ToMarkdown();
        return $"<!-- generated: {name} -->\n{string.Join('\n', Tables(name).Select(Markdown))}<!-- end -->";
    }

    private static string Read(string page) => File.ReadAllText(Repository.PathTo(page)).ReplaceLineEndings("\n");

    private static void IsCurrent(string page, string expected)
    {
        if (Environment.GetEnvironmentVariable("TAILSIM_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(Repository.PathTo(page), expected);
        }

        Assert.Equal(expected, Read(page));
    }

    private static bool FitsSchema(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(YamlLoader.Load(yaml, new Problems("")).ToJson())).IsValid;

    private static IEnumerable<ResultTable> Tables(string name) =>
        name switch
        {
            "estimators" => EstimatorListing.Estimators(),
            "rules" => [EstimatorListing.Rules()],
            "targets" => [EstimatorListing.TargetsWithKeys()],
            "distributions" => [SampleListing.Distributions()],
            "models" => [SampleListing.SerialModels()],
            "designs" => SampleListing.Designs(),
            "limits" =>
            [
                ResultTable.OfText(
                    "",
                    ["what", "at most"],
                    new (string What, long Most)[]
                    {
                        ("Bytes in a scenario", Limits.ScenarioBytes),
                        ("Levels of nesting", Limits.Nesting),
                        ("Values, with aliases expanded", Limits.ExpandedNodes),
                        ("n", Limits.SampleSize),
                        ("Replicates", Limits.Replicates),
                        ("Values in a grid or range", Limits.GridPoints),
                        ("Cases × varied values", Limits.Settings),
                        ("Rows in the summary", Limits.SummaryRows),
                        ("Panels in a figure", Limits.Panels),
                        ("Lines in a panel", Limits.LinesInPanel),
                        ("Comparisons in a claim", Limits.Comparisons),
                        ("Characters in a name or label", Limits.NameLength),
                        ("Characters in a formula", Limits.FormulaLength),
                        ("Bootstrap resamples", Limits.Resamples),
                        ("Shards", Limits.Shards),
                        ("Bytes in a data file", Limits.DataBytes),
                        ("The seed", Limits.Seed),
                    }.Select(limit => new[] { limit.What, Numbers.Count(limit.Most) })
                ),
            ],
            _ => [KeyListing.Of("", Grammar.All.Single(section => section.Name == name).Keys)],
        };

    [GeneratedRegex("<!-- generated: ([a-z-]+) -->\n.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Generated();

    [GeneratedRegex("```yaml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex YamlBlock();

    [GeneratedRegex(@"\]\((?!https:)([^)#]*)(?:#([^)]*))?\)")]
    private static partial Regex Link();
}
