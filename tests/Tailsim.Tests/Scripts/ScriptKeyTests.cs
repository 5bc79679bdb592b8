using System.Diagnostics;
using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

/// <summary>What needs no interpreter.</summary>
public class ScriptKeyTests : ScriptTest
{
    [Theory]
    [InlineData("estimators: [{script: b.R}]", "study.yaml:2:23: ", "b.R: no such file")]
    [InlineData("estimators: [{script: study.yaml}]", "ends in .R or .py")]
    [InlineData("estimators: [{scrpit: a.R}]", "did you mean 'script'?")]
    [InlineData("estimators: [{script: a.R, trim: 2}]", "unknown key 'trim'")]
    [InlineData("estimators: [{script: a.R}]", "estimate has no grid")]
    [InlineData("estimators: [{script: a.R, function: once, k: 5}]", "takes no grid")]
    [InlineData("estimators: [{script: a.R, threshold: 2}]", "has no argument threshold or grid")]
    [InlineData("estimators: [{script: a.R, k: 5, target: quantile}]", "needs the key 'p'")]
    [InlineData("estimators: [{script: a.R, k: 5, p: 0.1}]", "p goes with the target quantile or shortfall")]
    [InlineData("estimators: [{script: a.R, k: 5, target: gama}]", "did you mean 'gamma'?")]
    [InlineData("estimators: [{script: a.R, k: 5, depends: [nothing.csv]}]", "nothing.csv: no such file")]
    [InlineData("estimators: [{script: a.R, k: 5, timeout: 0}]", "timeout must be")]
    [InlineData("estimators: [{script: a.R, k: 5, with: {x: 1}}]", "x is an argument that tailsim gives")]
    [InlineData("estimators: [{script: a.R, k: 5, with: {u: 2*nn}}]", "put it in quotes")]
    [InlineData("estimators: [{script: a.R, k: 5}, {script: a.R, k: 6}]", "also called 'estimate'")]
    [InlineData("population: {script: a.R, gamma: 1, marginal: normal}", "marginal gives every truth")]
    [InlineData("population: {script: a.R, rho: 1}", "rho must be 0 or less")]
    [InlineData("population: {script: a.R}\ntruncation: 5", "truncation", "do it in the script")]
    [InlineData("population: normal\ncensoring: {script: a.R}", "only population can be a script")]
    public void AMistakeIsLocated(string keys, params string[] phrases)
    {
        Here.Write("a.R", "estimate <- function(x, k) 1\nonce <- function(x) 1");
        string rest = keys.StartsWith("population", StringComparison.Ordinal) ? "k: 5\nestimators: hill" : "population: normal";
        Workspace.Tailsim("check", Here.Write("study.yaml", $"n: 50\n{keys}\n{rest}")).Refused(phrases);
    }

    [Theory]
    [InlineData("a.R", "TAILSIM_R", "install R")]
    [InlineData("a.py", "TAILSIM_PYTHON", "with NumPy")]
    public void OnlyARunNeedsTheInterpreterAndSaysWhatToInstall(string file, string variable, string advice)
    {
        Here.Write(file, "");
        Here.Write("study.yaml", $"{Pareto}k: 5\nestimators: [{{script: {file}}}]");
        Outcome Without(params string[] args)
        {
            ProcessStartInfo start = Workspace.Command(args);
            start.Environment[variable] = Here["nowhere"];
            return Workspace.Await(start);
        }

        Without("check", Here["study.yaml"]).Succeeded();
        Without("run", Here["study.yaml"], "--out", Here["out"]).Refused($"{file} needs", advice);
    }

    [Fact]
    public void ABundledScenarioFindsItsScriptAndOnlyASuiteSkipsIt()
    {
        static LoadedScenario Bundled(string name, string script)
        {
            var source = new ScenarioSource(name, IsBundled: true, () => $"{Pareto}k: 5\nestimators: {{script: {script}}}");
            return new LoadedScenario(source, source.Load(new Overrides()));
        }

        LoadedScenario[] suite = [Bundled("in-r", "script.R"), Bundled("in-python", "script.py"), Bundled("named", "script.R")];
        List<string> said = [];
        LoadedScenario[] kept =
            BundledScripts.Runnable(suite, ["suite", "named"], said.Add, one => one == Language.R ? "install it" : null);
        Assert.Equal(["in-python", "named"], kept.Select(one => one.Scenario.Name));
        Assert.Equal(["in-r: skipped, since it needs R: install it"], said);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\n")]
    [InlineData("latin1", "\r")]
    public void AScriptIsReadInAnyUsualEncoding(string name, string newline)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes($"# é{newline}f <- 1{newline}")];
        Assert.Equal("# é\nf <- 1\n", new ScriptFile("a.R", "a.R", bytes).Source);
    }

    [Fact]
    public void NewNeverOverwritesAScript()
    {
        Here.Write("mine.R", "precious");
        Workspace.Tailsim("new", Here["mine"], "--script", "r").Refused("mine.R exists already");
        Assert.Equal(("precious", false), (File.ReadAllText(Here["mine.R"]), File.Exists(Here["mine.yaml"])));
        Workspace.Tailsim("new", Here["other"], "--script", "julia").Refused("r or python");
    }
}
