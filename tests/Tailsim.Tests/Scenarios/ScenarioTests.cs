using System.Text;

namespace Tailsim.Tests;

public class ScenarioTests : WorkspaceTest
{
    private const string Valid = """
        title: Été
        n: 500
        population: {family: pareto, alpha: 0.5}
        k: {from: 10, to: 50, step: 20}
        estimators: [hill]
        replicates: 20

        """;

    [Theory]
    [InlineData("n: 500", "n: 500\nn: 600", "3:1: the key 'n' is already on line 2")]
    [InlineData("replicates", "replicats", "6:1: unknown key 'replicats' in a scenario; did you mean 'replicates'?")]
    [InlineData("pareto", "paretto", "3:22: unknown family 'paretto'; did you mean 'pareto'?")]
    [InlineData("alpha", "alfa", "3:30: unknown key 'alfa'")]
    [InlineData("0.5", "0,5", "3:37: alpha: '0,5' has a decimal comma; write 0.5")]
    [InlineData("0.5", "-1", "3:37: alpha must be above 0")]
    [InlineData("0.5", "1/0", "3:37: alpha must be a number")]
    [InlineData("n: 500", "n: 10,000", "2:4: n: '10,000' has a comma; write 10000")]
    [InlineData("n: 500", "n: 10.000", "2:4: n must be a whole number")]
    [InlineData("n: 500", "n: 1e9", "2:4: n must be a whole number from 3 to 100,000,000")]
    [InlineData("n: 500\n", "", "1:1: the key 'n' is missing")]
    [InlineData("to: 50", "to: 500", "4:19: k = 500 is outside the sample")]
    [InlineData("from: 10", "from: 60", "4:4: the range starts above its end")]
    [InlineData("{from: 10, to: 50, step: 20}", "10:50", "4:4: write the range 10:50 as {from: 10, to: 50}")]
    [InlineData("[hill]", "[hil]", "5:14: unknown estimator 'hil'; did you mean 'hill'?")]
    [InlineData("[hill]", "[quantile-efg]", "5:14: the estimator quantile-efg needs the key 'p'")]
    [InlineData(
        "[hill]",
        "[weibull-ls]",
        "5:14: weibull-ls estimates the Weibull tail coefficient θ, which pareto(alpha 0.5) does not have"
    )]
    [InlineData("[hill]", "[u-pickands]", "5:14: u-pickands is indexed by the block size m")]
    [InlineData("[hill]", "[hill-ht-population]", "5:14: hill-ht-population needs the sample of a survey")]
    [InlineData("[hill]", "[hill, {name: moment, label: hill}]", "5:42: the estimator on line 5 is also called 'hill'")]
    [InlineData("title: Été", "name: ../up", "1:7: name '../up' must be a plain file name")]
    [InlineData("title: Été", "name: ..", "1:7: name '..' must be a plain file name")]
    [InlineData("title: Été", "figures: {name: /tmp/x}", "1:17: name '/tmp/x' must be a plain file name")]
    [InlineData("title: Été", "figures: {y: msee}", "1:14: unknown name 'msee' in y; did you mean 'mse'?")]
    [InlineData("title: Été", "figures: {where: {k: 11}}", "1:22: no row of the summary has k = 11")]
    [InlineData("title: Été", "tables: {name: summary, rows: k, columns: mse}", "1:16: the name 'summary' is taken")]
    [InlineData("title: Été", "claims: {claim: words, measure: mse}", "1:9: a claim needs exactly one of")]
    [InlineData("title: Été", "cases: [{name: a}, {name: a}]", "1:27: the case on line 1 is also named 'a'")]
    [InlineData("[hill]", "[hil]\ncases: [{name: a, estimators: moment}]", "5:14: unknown estimator 'hil'")]
    [InlineData("alpha: 0.5}", "alpha: 0.5, scal: 1}\ncases: [{name: a, population: normal}]", "3:42: unknown key 'scal'")]
    [InlineData("title: Été", "vary: {population.alpha: [0,5, 1,5]}", "1:27: alpha: '0,5' has a decimal comma; write 0.5")]
    [InlineData("title: Été", "vary: {n: [1,000, 2,000]}", "1:12: n: '1,000' has a comma; write 1000")]
    [InlineData("title: Été", "vary: {alpha: [1, 2]}", "as in population.alpha")]
    [InlineData("title: Été", "figures: {styles: {color: #ff0000}}", "1:27: # starts a comment")]
    [InlineData("title: Été", "claims: {claim: words, measure: mse, less-than: hill}", "write less-than: {estimator: hill}")]
    [InlineData("family: pareto", "family:pareto", "3:14: 'family:pareto' is read as one word")]
    [InlineData("[hill]", "hill, moment", "put brackets around a list")]
    [InlineData("[hill]", "[mle]", "gp-ml")]
    [InlineData("n: 500", "n: [500, 1000]", "2:4: n must be one number; for several, use vary")]
    [InlineData("{from: 10, to: 50, step: 20}", "seq(10, 50, 20)", "as {from: 10, to: 50}")]
    [InlineData("from: 10", "from: 0.05", "4:11: k is a count; for a share of the sample, write 0.05*n")]
    [InlineData("pareto, alpha: 0.5", "student-t, df: 1e15", "df must be above 0 and at most 10000")]
    [InlineData("pareto, alpha: 0.5", "truncated-normal, mean: 0, sd: 1e15, lower: 1, upper: 2", "use the uniform family")]
    [InlineData("title: Été", "vary: {population.alfa: [1, 2]}", "1:8: unknown key 'alfa'")]
    [InlineData(
        "title: Été",
        "vary: {n: {from: 100, to: 2000}, population.alpha: {from: 1, to: 100}}",
        "1:7: cases times varied values may be at most 10,000"
    )]
    [InlineData(
        "title: Été",
        "survey: {design: rejective, inclusion: optimal, fraction: 0.1}",
        "1:9: this design is impossible: optimal inclusion needs a copula with a density"
    )]
    [InlineData(
        "title: Été",
        "survey: {design: poisson, inclusion: optimal, copula: independent, fraction: 0.1, floor: 0.2}",
        "1:9: this design is impossible: with every probability at least 0.2"
    )]
    [InlineData(
        "title: Été",
        "survey: {design: poisson, inclusion: proportional, auxiliary: normal, fraction: 0.1}",
        "1:9: this design is impossible: proportional inclusion needs"
    )]
    [InlineData("title: Été", "survey: {design: poisson, inclusion: rank, fraction: 0.1}", "1:44: rank inclusion takes no fraction")]
    [InlineData(
        "title: Été",
        "survey: {design: poisson, inclusion: rank}\ncensoring: normal",
        "1:1: a case has censoring or a survey, not both"
    )]
    [InlineData("estimators: [hill]", "estimators:\n\t- hill", "6:1: YAML allows no tab")]
    [InlineData("Été", "Tails: a study", "1:")]
    [InlineData("[hill]", "[hill", "not valid YAML")]
    [InlineData("[hill]", "*missing", "5:13: no anchor &missing")]
    public void AMistakeIsReportedAtItsPlaceBeforeAnyWork(string part, string mistake, string message)
    {
        Here.Run(Valid.Replace(part, mistake, StringComparison.Ordinal))
            .Refused(char.IsDigit(message[0]) ? $"study.yaml:{message}" : message);
        Assert.False(Directory.Exists(Here["out"]));
    }

    [Fact]
    public void AllMistakesOfAllFilesComeAtOnceAndEachOnce()
    {
        Here.Write(
            "folder/a.yaml",
            "n: 50\nsede: 1\npopulation: {family: gp, shape: 0,5}\nk: 60\nestimators: [hil, quantile-efg]\nvary: {population.scale: [1, 2]}\nfigures: {y: bais}"
        );
        Here.Write("folder/b.yaml", "name: C\n" + Valid);
        Here.Write("folder/c.yaml", Valid);
        Outcome outcome = Workspace.Tailsim("check", Here["folder"]);
        Assert.Equal(2, outcome.Code);
        Assert.Equal(
            ["a.yaml:2:1", "a.yaml:3:33", "a.yaml:4:4", "a.yaml:5:14", "a.yaml:5:19", "a.yaml:7:14", "c.yaml:1:1"],
            outcome.Error.TrimEnd().Split('\n').Select(line => Path.GetFileName(line.Split(": ")[0]))
        );
    }

    [Fact]
    public void InputPastTheLimitsIsRefused()
    {
        Here.Run(Valid + "# " + new string('x', 1_000_000)).Refused("at most 1 MB");
        Here.Run(Valid + "cases: " + new string('[', 100_000)).Refused("32 levels");
        Here.Run(
                "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 30).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]\n"))
            )
            .Refused("aliases expanded");
        Here.Run("{n: 1e8, population: exponential, estimators: hill, k: {from: 1, to: 1e7}}").Refused("at most 100,000 values");
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("windows-1252")]
    public void AnEncodingWithWindowsLineEndsJustWorks(string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string saved = Here.Write("saved/study.yaml", [.. encoding.GetPreamble(), .. encoding.GetBytes(Valid.ReplaceLineEndings("\r\n"))]);
        Assert.Equal(
            Workspace.Tailsim("check", Here.Write("study.yaml", Valid)).Succeeded().Output,
            Workspace.Tailsim("check", saved).Succeeded().Output
        );
    }

    [Theory]
    [InlineData("0.5", "\"0.5\"")]
    [InlineData("0.5", "1/2")]
    [InlineData("n: 500", "n: '5e2'")]
    [InlineData("{family: pareto, alpha: 0.5}", "{<<: {family: pareto, alpha: 3}, alpha: 0.5}")]
    [InlineData("{from: 10, to: 50, step: 20}", "[10, 30, n/10]")]
    [InlineData("{from: 10, to: 50, step: 20}", "{from: 10, to: 50, points: 3}")]
    [InlineData("step: 20}\nestimators: [hill]\nreplicates: 20", "step: &twenty 20}\nestimators: hill\nreplicates: *twenty")]
    public void AnotherSpellingGivesTheSameResults(string part, string spelling) =>
        Assert.Equal(Here.Summary(Valid), Here.Summary(Valid.Replace(part, spelling, StringComparison.Ordinal), "--fresh"));

    [Fact]
    public void CasesAndVariedKeysAreCrossedInTheScenariosOrder() =>
        Assert.Equal(
            ["z 60 2 0.5", "z 60 1 1", "z 55 2 0.5", "z 55 1 1", "a 60 2 0.5", "a 60 1 1", "a 55 2 0.5", "a 55 1 1"],
            Here.Summary(Valid + "cases: [{name: z, k: 5}, {name: a, k: 7}]\nvary: {n: [60, 55], population.alpha: [2, 1]}")
                .Select(row => $"{row["case"]} {row["n"]} {row["population.alpha"]} {row["truth"]}")
        );

    [Fact]
    public void AnMGridGivesEstimatorsOfKThreeValuesABlock() =>
        Assert.Equal(
            [("", "3"), ("", "7"), ("499", "3"), ("214", "7"), ("9", "")],
            Here.Summary("{replicates: 2, n: 500, population: exponential, m: [3, 7], estimators: [u-pickands, gp-ml, {name: hill, k: 9}]}")
                .Select(row => (row["k"], row["m"]))
        );

    [Theory]
    [InlineData("1 + 2 * 3 ^ 2", 19)]
    [InlineData("-2 ^ 2 - 8 / 4 / 2", -5)]
    [InlineData("2 ^ 3 ^ 2", 512)]
    [InlineData("abs(1e-1 - x) * (x - sqrt(4))", 2.9)]
    public void FormulasFollowTheUsualPrecedence(string text, double value) => Check.Close(value, Formula.Of(text).Evaluate(_ => 3), 1e-15);
}
