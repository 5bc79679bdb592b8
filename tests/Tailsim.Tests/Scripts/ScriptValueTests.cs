using System.Diagnostics;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

/// <summary>What a script gets under with, and what it is compared with. None of this needs an interpreter.</summary>
public class ScriptValueTests : ScriptTest
{
    private const string Setting = """
        n: 50
        population: {script: a.R, with: {dep: 0.1, half: n/2, twice: 2 * population.with.dep, model: garch, lags: [1, 2]}, gamma: 5 * dep}
        censoring: {family: pareto, alpha: 1/4}

        """;

    [Theory]
    [InlineData("population.with.dep", "0.1")]
    [InlineData("population.with.half", "25")]
    [InlineData("population.with.twice", "0.2")]
    [InlineData("population.gamma", "0.5")]
    [InlineData("1 - censoring.alpha", "0.75")]
    [InlineData("[population.with.dep, n]", "[0.1, 50]")]
    [InlineData("population.with.model", "garch")]
    [InlineData("population.with.lags", "[1, 2]")]
    [InlineData("censoring.family", "pareto")]
    [InlineData("'population.with.dep'", "population.with.dep")]
    [InlineData("'no'", "no")]
    [InlineData("'2024-01-15'", "2024-01-15")]
    [InlineData("data.csv", "data.csv")]
    [InlineData("none", "none")]
    [InlineData("1/3", "0.3333")]
    [InlineData("n-1", "49")]
    public void AValueArrivesWithoutAWarning(string written, string arrives)
    {
        Check($"truth: 0, with: {{value: {written}}}").Succeeded().DoesNotSay("warning");
        Assert.Equal(arrives, Value().Text);
    }

    [Theory]
    [InlineData("no", "no", "write false")]
    [InlineData("Off", "Off", "write false")]
    [InlineData("F", "F", "write false")]
    [InlineData("yes", "yes", "write true")]
    [InlineData("NA", "NA", "write null")]
    [InlineData("None", "None", "write null")]
    [InlineData("5%", "5%", "write a plain number")]
    [InlineData("1:10", "1:10", "write a plain number or a list")]
    [InlineData("2024-01-15", "2008", "read as arithmetic; put it in quotes")]
    [InlineData("[1-10]", "[-9]", "read as arithmetic")]
    [InlineData("007", "7", "leading zeros")]
    [InlineData("population.with.depp", "population.with.depp", "write population.with.dep,")]
    [InlineData("populaton.with.dep", "populaton.with.dep", "write population.with.dep,")]
    [InlineData("1 - dependence.beta", "1 - dependence.beta", "this setting has no key dependence.beta")]
    public void ALookAlikeKeepsItsMeaningWithAWarning(string written, string arrives, string advice)
    {
        Check($"truth: 0, with: {{value: {written}}}").Succeeded().Says("warning", "on line 4", advice);
        Assert.Equal(arrives, Value().Text.Replace('−', '-'));
    }

    [Fact]
    public void APathFollowsEachVariedValueAndMayGiveTheTruth()
    {
        Check("truth: population.with.twice, with: {value: population.with.twice}", "\nvary: {population.with.dep: [1, 3]}").Succeeded();
        PlannedMethod[] methods = [.. Scenario.Load(Here["study.yaml"]).Settings.Select(setting => setting.Estimators[0])];
        Assert.Equal(["2", "6"], methods.Select(method => method.Script!.Function.Keys.ByName["value"].Text));
        Assert.Equal([2, 6], methods.Select(method => method.Truth.Common));
    }

    [Fact]
    public void AKeyThatNamesItselfIsRefused()
    {
        Here.Write("a.R", "");
        const string study = "{n: 9, population: {script: a.R, with: {a: population.with.a}}, k: 3, estimators: hill}";
        Workspace.Tailsim("check", Here.Write("study.yaml", study)).Refused("population.with.a is defined by itself");
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("target: gamma", false)]
    [InlineData("truth: 1", false)]
    public void CheckSaysWhenGammaIsAssumed(string keys, bool isAssumed) =>
        Assert.Equal(isAssumed, Check(keys).Succeeded().Error.Contains("compared with γ", StringComparison.Ordinal));

    [PythonFact]
    public void ARunAndItsReportSayWhenGammaIsAssumed()
    {
        Run("a.py", "def estimate(): return 1").Says("no target or truth for estimate, so the estimates are compared with γ");
        Workspace.Tailsim("report", Here["out"]).Succeeded();
        Assert.Contains("compared with γ", File.ReadAllText(Here["out/index.html"]), StringComparison.Ordinal);
    }

    [LinuxFact]
    public void APipeOrADeviceUnderDependsIsRefused()
    {
        Workspace.Await(new ProcessStartInfo("mkfifo", [Here["pipe"]])).Succeeded();
        File.CreateSymbolicLink(Here["link"], Here["pipe"]);
        Assert.All(["pipe", "link", "/dev/zero"], name => Check($"depends: {name}").Refused($"{name}: this is a pipe or a device"));
        Here.Write("empty", "");
        Check("depends: empty").Succeeded();
    }

    private Outcome Check(string keys, string rest = "")
    {
        Here.Write("a.R", "estimate <- function(value) 1");
        return Workspace.Tailsim("check", Here.Write("study.yaml", $"{Setting}estimators: {{script: a.R, {keys}}}{rest}"));
    }

    private ScriptValue Value() => Scenario.Load(Here["study.yaml"]).Settings[0].Estimators[0].Script!.Function.Keys.ByName["value"];
}
