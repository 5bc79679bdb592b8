using System.Diagnostics;

namespace Tailsim.Tests;

/// <summary>What is said, and how the program ends, when the system fails it.</summary>
public class FailureTests : WorkspaceTest
{
    private const string Small = "{replicates: 4, n: 30, population: exponential, k: [5, 9], estimators: hill}";

    [Fact]
    public void AResultThatIsOpenElsewhereIsNamedAndNoRunsAreMixed()
    {
        Here.Run(Small).Succeeded();
        string best = File.ReadAllText(Here["out/study/best.csv"]);
        using (new FileStream(Here["out/study/summary.csv"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            Outcome outcome = Here.Run(Small, "out", "--replicates", "9");
            Assert.Equal(1, outcome.Code);
            Assert.Matches("summary.csv cannot be replaced.*spreadsheet.*keeps its earlier results", outcome.Error);
            Assert.Equal(best, File.ReadAllText(Here["out/study/best.csv"]));
        }

        Workspace.Tailsim("report", Here["out"]).Succeeded();
        Assert.Equal("9", Table.Parse(Here.SummaryText())[0]["replicates"]);
    }

    [LinuxFact]
    [Trait("Category", "Slow")]
    public void AFullDiskIsKnownByItsCodeAndExitsWith1()
    {
        Outcome WithRedirection(string redirection, params string[] args)
        {
            ProcessStartInfo command = Workspace.Command(args);
            string line = $"{Shell.Join([command.FileName, .. command.ArgumentList])} {redirection}";
            return Workspace.Await(new ProcessStartInfo("sh", ["-c", line]));
        }

        Outcome dataLost = WithRedirection(">/dev/full", "schema");
        Assert.Equal(1, dataLost.Code);
        Assert.Contains("Free some disk", dataLost.Error, StringComparison.Ordinal);
        Outcome logLost = WithRedirection(">/dev/full 2>&1", "run", Here.Write("study.yaml", Small), "--out", Here["out"], "--no-plots");
        Assert.Equal(1, logLost.Code);
    }

    [Fact]
    public void AFolderNamedWorkspaceIsNoSignOfAFullDisk()
    {
        Here.Run(Small, "workspace").Succeeded();
        using var held = ResultFolder.Open(Here["workspace/study"], warn: Assert.Fail);
        Outcome outcome = Here.Run(Small, "workspace");
        Assert.Equal((1, false), (outcome.Code, outcome.Error.Contains("disk", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(28, "disk is full")]
    [InlineData(unchecked((int)0x80070070), "disk is full")]
    [InlineData(30, "read-only")]
    [InlineData(5, "failed")]
    public void TheAdviceForAnErrorDependsOnItsCode(int code, string advice) =>
        Assert.Contains(advice, SystemError.Advice(new IOException("Auf dem Gerät", code)), StringComparison.Ordinal);

    /// <summary>With this variable .NET skips flock, just as it does after a file system's refusal.</summary>
    [PosixFact]
    public void AFolderThatCannotBeLockedIsWarnedOf()
    {
        ProcessStartInfo start = Workspace.Command("run", Here.Write("study.yaml", Small), "--out", Here["out"], "--shard", "1/2");
        start.Environment["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1";
        Assert.Matches("warning: .*study cannot be locked.*flock", Workspace.Await(start).Succeeded().Error);
    }
}
