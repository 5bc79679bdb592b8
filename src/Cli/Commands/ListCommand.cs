using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Distributions.Dependence;
using Tailsim.Distributions.Families;
using Tailsim.Distributions.Surveys;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Cli.Commands;

internal sealed class ListCommand : Command
{
    private static readonly Dictionary<string, Func<IEnumerable<ResultTable>>> Topics = new()
    {
        ["estimators"] = () => [Estimators()],
        ["distributions"] = () => [Distributions()],
        ["samples"] = () => [SampleKeys(), SerialModels()],
        ["designs"] = Designs,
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
        SetAction(parsed =>
        {
            string? wanted = parsed.GetValue(topic);
            if (wanted is not null && !Topics.ContainsKey(wanted))
            {
                throw new InputException($"there is no list of '{wanted}'; {Suggestion.For(wanted, Topics.Keys)}");
            }

            foreach (ResultTable table in Topics.Where(pair => wanted is null || pair.Key == wanted).SelectMany(pair => pair.Value()))
            {
                int width = table.Rows.Max(row => row[0].Text!.Length);
                terminal.Print(
                    $"{table.Title}\n"
                        + string.Concat(
                            table.Rows.Select(row =>
                            {
                                string details = string.Join(
                                    "; ",
                                    table
                                        .Headings.Zip(row)
                                        .Skip(2)
                                        .Where(pair => pair.Second.Text != "")
                                        .Select(pair => $"{pair.First}: {pair.Second.Text}")
                                );
                                return $"  {row[0].Text!.PadRight(width)}  {row[1].Text}\n"
                                    + (details == "" ? "" : $"{new string(' ', width + 6)}{details}\n");
                            })
                        )
                );
            }
        });
    }

    public static ResultTable Estimators() =>
        ResultTable.OfText(
            "Estimators",
            ["name", "what it is", "of", "over", "keys", "interval", "source"],
            EstimatorCatalogue.All.Select(estimator =>
                new[]
                {
                    estimator.Name,
                    estimator.Summary,
                    estimator.Target switch
                    {
                        Target.ExtremeValueIndex => "γ",
                        Target.WeibullTailCoefficient => "θ",
                        Target.Quantile => "quantile",
                        _ => "share",
                    },
                    estimator.Index == IndexKind.M ? "m" : "k",
                    Keys(estimator.AllParameters),
                    estimator.Interval switch
                    {
                        IntervalKind.Formula => "formula",
                        IntervalKind.RowBootstrap => "row bootstrap",
                        _ => "parametric bootstrap",
                    },
                    estimator.Source,
                }
            )
        );

    public static ResultTable Distributions() =>
        ResultTable.OfText(
            "Distributions",
            ["family", "what it is", "keys"],
            FamilyCatalogue
                .All.Select(family => new[] { family.Name, family.Summary, Keys(family.Parameters) })
                .Concat(new[] { SampleGrammar.Formula, SampleGrammar.Mixture }.Select(FamilyRow))
        );

    public static ResultTable SampleKeys() =>
        ResultTable.OfText("Samples", ["key", "meaning"], SampleGrammar.Keys.Select(key => new[] { key.Name, key.Description }));

    public static ResultTable SerialModels() =>
        ResultTable.OfText(
            "Models of dependence",
            ["model", "what it is", "keys"],
            SerialModel.All.Select(model => new[] { model.Name, model.Summary, Keys(model.Parameters) })
        );

    public static IEnumerable<ResultTable> Designs() =>
        [
            ResultTable.OfText(
                "Designs (Bertail, Chautru and Clémençon 2015)",
                ["design", "what it is"],
                DesignKind.All.Select(design => new[] { design.Name, design.Summary })
            ),
            ResultTable.OfText(
                "Inclusion rules",
                ["inclusion", "what it is", "keys"],
                InclusionRule.All.Select(rule =>
                    new[]
                    {
                        rule.Name,
                        rule.Summary,
                        string.Join(
                            ", ",
                            new[]
                            {
                                rule.TakesFraction ? "fraction" : "",
                                rule.TakesFloor ? $"floor = {Numbers.Exact(SurveyReader.DefaultFloor)}" : "",
                            }.Where(key => key != "")
                        ),
                    }
                )
            ),
            ResultTable.OfText(
                "Copulas",
                ["copula", "what it is", "keys"],
                Copula.Families.Select(family => new[] { family.Name, family.Summary, Keys(family.Parameters) })
            ),
        ];

    public static ResultTable Scenarios() =>
        ResultTable.OfText(
            "Bundled scenarios",
            ["name", "title", "suite"],
            ScenarioSources.Bundled.Select(source =>
                new[]
                {
                    source.Origin,
                    ((Mapping)YamlLoader.Load(source.Text(), new Problems(source.Origin)))["title"]!.ToString()!,
                    source.Suite,
                }
            )
        );

    /// <summary>For a section whose first key is the family.</summary>
    private static string[] FamilyRow(Section section) =>
        [section.Keys[0].Choices[0], section.Keys[0].Description, string.Join(", ", section.Names.Skip(1))];

    private static string Keys(IEnumerable<Parameter> parameters) =>
        string.Join(
            ", ",
            parameters.Select(parameter =>
                parameter.Name
                + (parameter.Default is { } value ? $" = {Numbers.Exact(value)}" : "")
                + (parameter.Range == "" ? "" : $" ({parameter.Range})")
            )
        );
}
