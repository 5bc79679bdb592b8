namespace Tailsim.Tests;

public class CommandTests : WorkspaceTest
{
    public static TheoryData<string> Bundled => [.. ScenarioSources.Bundled.Select(source => source.Origin)];

    /// <summary>The bundled scenarios whose scripts have this extension, or with "" those that have none.</summary>
    public static TheoryData<string> BundledWith(string extension)
    {
        static string ExtensionOf(ScenarioSource source) =>
            source.Load(new Overrides()).Plan.ScriptFiles().FirstOrDefault()?.Language.Extension ?? "";

        return [.. ScenarioSources.Bundled.Where(source => ExtensionOf(source) == extension).Select(source => source.Origin)];
    }

    [Theory]
    [MemberData(nameof(BundledWith), "")]
    [Trait("Category", "Slow")]
    public void ACopyOfABundledScenarioRuns(string name) => RunCopyOf(name);

    [RTheory]
    [MemberData(nameof(BundledWith), ".R")]
    [Trait("Category", "Slow")]
    public void ACopyOfABundledScenarioInRRuns(string name) => RunCopyOf(name);

    [PythonTheory]
    [MemberData(nameof(BundledWith), ".py")]
    [Trait("Category", "Slow")]
    public void ACopyOfABundledScenarioInPythonRuns(string name) => RunCopyOf(name);

    [Fact]
    public void TheStartersCommentedLinesWorkWhenUncommented()
    {
        Workspace.Tailsim("new", Here["mine"]).Succeeded();
        string text = System.Text.RegularExpressions.Regex.Replace(File.ReadAllText(Here["mine.yaml"]), "(?m)^# (?=[a-z]+:|  )", "");
        Assert.Equal(4, Here.Summary(text, "--replicates", "20").DistinctBy(row => (row["case"], row["n"])).Count());
        Assert.Single(Table.Read(Here["out/study/claims.csv"]));
    }

    [Fact]
    public void NewOverwritesNothing()
    {
        Workspace.Tailsim("new", Here.Write("mine.yaml", "precious")).Refused("exists already");
        Assert.Equal("precious", File.ReadAllText(Here["mine.yaml"]));
    }

    [Fact]
    public void CheckShowsTheCasesTheirTruthsAndTheWork()
    {
        string output = Workspace
            .Tailsim(
                "check",
                Here.Write(
                    "study.yaml",
                    """
                    n: 1e3
                    k: {from: 1, to: 100}
                    estimators: [weibull-ls, {name: quantile-weibull-ls, p: 0.01}]
                    cases: [{name: a, population: {family: weibull, shape: 2/3}}, {name: b, population: exponential}]
                    """
                )
            )
            .Succeeded()
            .Output;
        Assert.Matches(
            @"(?s)a: n = 1,000 .*θ = 1\.5, .* = 9\.88254\n.*b: .*θ = 1, .* = 4\.60517\n"
                + @".*2,000 replicates, 400,000 estimates.*memory up to \d+ MB, disk 3\.2\d MB",
            output
        );
    }

    [Theory]
    [InlineData("estimators", "moment-type2-leurgans", "alpha = 2", "Hill (1975)")]
    [InlineData("distributions", "reverse-burr", "scale = 1")]
    [InlineData("designs", "rejective", "floor = 0.01", "clayton")]
    [InlineData("scenarios", "worms-2015", "coverage")]
    public void ListShowsNamesDefaultsAndSources(string topic, params string[] words) =>
        Assert.All(words, word => Assert.Contains(word, Workspace.Tailsim("list", topic).Succeeded().Output, StringComparison.Ordinal));

    [Fact]
    public void SamplePrintsTheDataThatTheRunSaw()
    {
        var summary = Here.Summary(
            "{replicates: 1, population: {family: gp, shape: 1}, k: 20, estimators: hill-km, vary: {n: [50, 60]}, "
                + "cases: [{name: a}, {name: b, censoring: exponential}]}"
        );
        string data = Workspace
            .Tailsim("sample", Here["study.yaml"], "--replicate", "1", "--case", "b", "--vary", "n=60")
            .Succeeded()
            .Output;
        string estimate = Workspace
            .Tailsim(
                "estimate",
                Here.Write("data.csv", data),
                "--column",
                "value",
                "--status",
                "status",
                "--estimator",
                "hill-km",
                "--k",
                "20",
                "--format",
                "csv"
            )
            .Succeeded()
            .Output;
        Assert.Equal((60, summary[3]["mean"]), (Table.Parse(data).Count, Table.Parse(estimate)[0]["estimate"]));
    }

    [Theory]
    [InlineData("rnu", "did you mean 'run'?")]
    [InlineData("run", "tailsim run --help")]
    [InlineData("run paper", "did you mean 'papers'?")]
    [InlineData("run starter --thread 2", "did you mean '--threads'?")]
    [InlineData("run starter --replicates 0", "from 1 to")]
    [InlineData("run starter --shard 0/2", "I from 1 to N")]
    [InlineData("list estimater", "did you mean 'estimators'?")]
    [InlineData("new x --from worms-2019", "worms-2019-share")]
    [InlineData("sample papers --replicate 1", "one scenario")]
    [InlineData("sample worms-2015 --replicate 1 --case nothing", "no case is named")]
    [InlineData("report no-such-folder", "no finished results")]
    [InlineData("estimate no-such-file.csv --estimator hill", "no such file")]
    public void AnInvalidCommandIsRefusedWithAFix(string command, string advice) => Workspace.Tailsim(command.Split(' ')).Refused(advice);

    [Fact]
    [Trait("Category", "Slow")]
    public void APipedRunInAGermanLocaleWritesTheSameBytesAndNoEscapeCodes()
    {
        Workspace.Tailsim("run", "starter", "--replicates", "30", "--out", Here["here"]).Succeeded();
        var start = Workspace.Command("run", "starter", "--replicates", "30", "--out", Here["german"]);
        start.Environment["LC_ALL"] = "de_DE.UTF-8";
        start.Environment["LANG"] = "de_DE.UTF-8";
        Outcome outcome = Workspace.Await(start).Succeeded();
        Assert.DoesNotContain('\e', outcome.Output + outcome.Error);
        Assert.All(["summary.csv", "best.md", "figure-1.png"], name =>
            Assert.Equal(File.ReadAllBytes(Here[$"here/starter/{name}"]), File.ReadAllBytes(Here[$"german/starter/{name}"]))
        );
    }

    private void RunCopyOf(string name)
    {
        Workspace.Tailsim("new", Here["copy"], "--from", name).Succeeded();
        Workspace.Tailsim("run", Here["copy.yaml"], "--out", Here["out"], "--replicates", "2", "--no-plots").Succeeded();
        Assert.All(Table.Read(Here["out/copy/summary.csv"]), row => Assert.Equal("2", row["replicates"]));
    }
}
