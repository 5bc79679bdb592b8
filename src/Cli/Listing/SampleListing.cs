using Tailsim.Distributions.Dependence;
using Tailsim.Distributions.Families;
using Tailsim.Distributions.Surveys;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Cli.Listing;

/// <summary>The families, series and survey designs, for <c>tailsim list</c> and the reference.</summary>
internal static class SampleListing
{
    public static ResultTable Distributions() =>
        ResultTable.OfText(
            "Distributions",
            ["family", "what it is", "keys"],
            FamilyCatalogue
                .All.Select(family => new[] { family.Name, family.Summary, KeyListing.Describe(family.Parameters) })
                .Concat(new[] { SampleGrammar.Formula, SampleGrammar.Mixture }.Select(FamilyRow))
        );

    public static ResultTable SerialModels() =>
        ResultTable.OfText(
            "Models of dependence",
            ["model", "what it is", "keys"],
            SerialModel.All.Select(model => new[] { model.Name, model.Summary, KeyListing.Describe(model.Parameters) })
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
                InclusionRule.All.Select(rule => new[] { rule.Name, rule.Summary, string.Join(", ", KeysOf(rule)) })
            ),
            ResultTable.OfText(
                "Copulas",
                ["copula", "what it is", "keys"],
                Copula.Families.Select(family => new[] { family.Name, family.Summary, KeyListing.Describe(family.Parameters) })
            ),
        ];

    private static IEnumerable<string> KeysOf(InclusionRule rule)
    {
        if (rule.TakesFraction)
        {
            yield return "fraction";
        }

        if (rule.TakesFloor)
        {
            yield return $"floor = {Numbers.Exact(SurveyReader.DefaultFloor)}";
        }
    }

    /// <summary>The row of a family that a section describes. The section's first key must be "family".</summary>
    private static string[] FamilyRow(Section section) =>
        [section.Keys[0].Choices[0], section.Keys[0].Description, string.Join(", ", section.Names.Skip(1))];
}
