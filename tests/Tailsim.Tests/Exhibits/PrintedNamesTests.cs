using Tailsim.Analysis.Selections;

namespace Tailsim.Tests;

/// <summary>Figures and printed tables have names where the scenario has keys.</summary>
public class PrintedNamesTests : WorkspaceTest
{
    private const string Study = """
        replicates: 10
        n: 80
        population: {family: burr, gamma: 0.5, rho: -1}
        k: 10
        estimators: [hill, {name: moment, label: my_rho}]
        measures: {relative_mse: mean((estimate/truth - 1)^2)}

        """;

    private const string Varied = Study + "vary: {population.rho: [-1, -2]}\n";
    private const string Cases = Study + "cases: [{name: a}, {name: b, n: 90}]\n";

    [Theory]
    [InlineData("population.rho", "", "ρ")]
    [InlineData("estimators.with.a", "", "a")]
    [InlineData("population.with.tail_index", "", "tail index")]
    [InlineData("censoring.gamma", "population.gamma", "censoring γ")]
    [InlineData("survey.copula.theta", "", "survey copula θ")]
    [InlineData("estimators.with.a", "population.with.a", "estimators a")]
    [InlineData("population.with.n", "n", "population n")]
    [InlineData("n", "population.with.n", "n")]
    public void AKeyGetsAShortNameThatNoOtherHas(string key, string other, string name) =>
        Assert.Equal(name, KeyNames.Of(key, [key, other]));

    [Theory]
    [InlineData("rmse", "RMSE")]
    [InlineData("their_mse / mse", "their MSE / MSE")]
    [InlineData("k * variance / gamma^2", "k × variance / γ²")]
    [InlineData("1 - 0.5 * dependence.beta", "1 − 0.5 × dependence β")]
    public void AFormulaIsWrittenAsInPrint(string formula, string name) => Assert.Equal(name, KeyNames.OfFormula(formula));

    [Theory]
    [InlineData("{family: burr, gamma: 1/2, rho: -1}", "Burr(γ = 0.5, ρ = −1)")]
    [InlineData("{family: gamma, shape: 2}", "gamma(shape = 2, rate = 1)")]
    [InlineData("{family: formula, quantile: p^-gamma, with: {gamma: 1}}", "formula(quantile = p^-gamma, γ = 1)")]
    public void AFamilyIsWrittenAsInPrint(string population, string name) =>
        Assert.Equal(name, KeyNames.InPrint(Samplings.Of($"n: 9, population: {population}").Population.Record).ToString());

    [Fact]
    public void PrintedTablesHaveNamesAndCsvFilesHaveKeys()
    {
        Here.Run(Varied + "tables: {rows: [population.rho, estimator], columns: [rmse, {value: mse, label: mse}]}").Succeeded();
        string Read(string name) => File.ReadAllText(Here[$"out/study/{name}"]);
        Assert.StartsWith("| ρ | estimator | RMSE | mse |\n", Read("table-1.md"), StringComparison.Ordinal);
        Assert.Matches(@"(?s)\$\\rho\$ & estimator & RMSE & mse .* & Hill & .* & my\\_rho & ", Read("table-1.tex"));
        Assert.Matches(@"(?s)\| ρ \| estimator \| k \| bias \| MSE \| RMSE \|.* relative MSE \|.*\| Hill \|", Read("best.md"));
        Assert.StartsWith("population.rho,estimator,rmse,rmse_mcse,mse,mse_mcse\n-1,hill,", Read("table-1.csv"), StringComparison.Ordinal);
        Assert.StartsWith("case,population.rho,estimator,k,m,bias,bias_mcse,mse,", Read("best.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void AxesLegendsAndPanelsHaveNames()
    {
        IReadOnlyList<Chart> charts = Charts(Varied + "figures: [{x: population.rho, y: relative_mse}, {y: bias}]");
        Assert.Equal("Relative MSE against ρ", charts[0].Description);
        Assert.Equal(["Hill", "my_rho"], charts[0].Panels[0].Series.Select(line => line.Label));
        Assert.Equal(["ρ = −1", "ρ = −2"], charts[1].Panels.Select(panel => panel.Title));
    }

    [Fact]
    public void GivenLabelsReplaceTheNames()
    {
        const string Exhibits = """
            figures: {x: population.rho, y: mse, key-labels: {population.rho: r}, styles: {estimator: hill, label: H}}
            tables: {rows: population.rho, columns: rho, key-labels: {population.rho: r}}
            """;
        Scenario scenario = Scenario.Load(Here.Write("study.yaml", Varied + Exhibits));
        Panel panel = scenario.Preview.Exhibits.Charts[0].Panels[0];
        Assert.Equal(["r", "H", "my_rho"], panel.Series.Select(line => line.Label).Prepend(panel.X.Label));
        Assert.Equal(["r", "ρ"], scenario.Preview.Exhibits.Tables[0].Titles);
    }

    [Theory]
    [InlineData("figures: {y: mse, where: {case: a}}", "")]
    [InlineData("figures: {y: mse}", "a|b")]
    [InlineData("figures: {y: mse, parts: [{where: {case: b}}, {where: {case: a}, title: mine}]}", "b|mine")]
    public void ACaseIsNamedOnlyToTellItFromAnother(string figures, string titles) =>
        Assert.Equal(titles.Split('|'), Charts(Cases + figures)[0].Panels.Select(panel => panel.Title));

    private IReadOnlyList<Chart> Charts(string yaml) => Scenario.Load(Here.Write("study.yaml", yaml)).Preview.Exhibits.Charts;
}
