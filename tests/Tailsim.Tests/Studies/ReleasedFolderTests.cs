using Tailsim.Studies.Files;

namespace Tailsim.Tests;

/// <summary>Folders that release 0.1.0 wrote, and committed results with no run.json, count as tailsim's own.</summary>
public class ReleasedFolderTests : WorkspaceTest
{
    private const string Paper = "worms-2019-share";

    private static readonly string Stored = Repository.PathTo("tests/Tailsim.Tests/StoredRuns");

    // As in .gitignore.
    private static readonly string[] Committed = ["index.md", "figure-*.png", "table-*.csv", "table-*.md", "claims.csv", Ledger.FileName];

    [Theory]
    [InlineData("results", "\n")]
    [InlineData("results", "\r\n")]
    [InlineData("tests/Tailsim.Tests/StoredRuns/release-0.1.0/results", "\n")]
    [InlineData("tests/Tailsim.Tests/StoredRuns/release-0.1.0/results", "\r\n")]
    [Trait("Category", "Slow")]
    public void ThePapersRunInAFreshClone(string results, string lineEnd)
    {
        Clone(Repository.PathTo(results), lineEnd);
        Workspace.Tailsim("submit", "papers", "--out", Here["out"], "--shards", "1", "--dry-run").Succeeded();
        string[] figures = Directory.GetFiles(Here[$"out/{Paper}"], "*.png");
        Assert.NotEmpty(figures);
        RunPaper("--replicates", "3", "--no-plots").Succeeded();
        Assert.All(figures, figure => Assert.True(File.Exists(figure)));
        RunPaper("--replicates", "2").Succeeded();
        Assert.Empty(Directory.GetFiles(Here["out"], "*.edited*", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("claims.csv")]
    [InlineData("summary.csv")]
    public void AUsersFileInAFreshCloneIsStillTheirs(string name)
    {
        Clone(Repository.PathTo("results"), "\n");
        string mine = Here.Write($"out/{Paper}/{name}", "mine");
        RunPaper("--replicates", "2").Refused(mine);
    }

    /// <summary>Whole, with only its shards, cut short while staging, and cut short while moving in.</summary>
    [Theory]
    [InlineData("none", "elsewhere")]
    [InlineData("*", "elsewhere")]
    [InlineData("*", "out/study/.staging")]
    [InlineData("*t*.* run.json", "out/study/.ready")]
    public void AReleasedFolderIsRunAgainWithoutAWord(string patterns, string movedTo)
    {
        CopyReleased();
        Directory.CreateDirectory(Here[movedTo]);
        foreach (string file in patterns.Split(' ').SelectMany(pattern => Directory.GetFiles(Here["out/study"], pattern)))
        {
            File.Move(file, Here[$"{movedTo}/{Path.GetFileName(file)}"]);
        }

        RunReleased().Succeeded();
        Assert.Empty(Directory.GetFiles(Here["out"], "*.edited*", SearchOption.AllDirectories));
        Assert.Equal([Here["out/study/blocks"]], Directory.GetDirectories(Here["out/study"]));
        Assert.Equal("13", Table.Parse(Here.SummaryText())[0]["replicates"]);
    }

    [Theory]
    [InlineData("study/table-1.tex", "study/table-1.edited.tex")]
    [InlineData("index.md", "index.edited.md")]
    public void AnEditToAReleasedFileIsKnownByItsTime(string name, string kept)
    {
        CopyReleased();
        File.AppendAllText(Here[$"out/{name}"], "mine");
        File.SetLastWriteTimeUtc(Here[$"out/{name}"], DateTime.UtcNow.AddMinutes(1));
        RunReleased().Succeeded();
        Assert.EndsWith("mine", File.ReadAllText(Here[$"out/{kept}"]), StringComparison.Ordinal);
    }

    [Fact]
    public void AReleasedFolderWithADamagedRecordStartsAfreshAndLosesNothing()
    {
        CopyReleased();
        string summary = Here.SummaryText();
        Here.Write("out/study/run.json", "");
        RunReleased("--fresh").Succeeded();
        Assert.Equal(summary, File.ReadAllText(Here["out/study/summary.edited.csv"]));
    }

    private Outcome RunPaper(params string[] flags) => Workspace.Tailsim(["run", Paper, "--out", Here["out"], .. flags]);

    private Outcome RunReleased(params string[] flags) =>
        Here.Run(File.ReadAllText(Here["study.yaml"]), "out", ["--replicates", "13", .. flags]);

    private void CopyReleased()
    {
        Workspace.Copy(Path.Combine(Stored, "format-1"), Here[""]);
        Workspace.Copy(Path.Combine(Stored, "release-0.1.0/report"), Here["out"]);
        DateTime written = DateTime.UtcNow;
        Array.ForEach(Directory.GetFiles(Here["out"], "*", SearchOption.AllDirectories), file => File.SetLastWriteTimeUtc(file, written));
    }

    private void Clone(string results, string lineEnd)
    {
        foreach (string file in Committed.SelectMany(pattern => Directory.GetFiles(results, pattern, SearchOption.AllDirectories)))
        {
            string name = Path.Combine("out", Path.GetRelativePath(results, file));
            if (Path.GetExtension(file) == ".png")
            {
                Here.Write(name, File.ReadAllBytes(file));
            }
            else
            {
                Here.Write(name, File.ReadAllText(file).ReplaceLineEndings(lineEnd));
            }
        }
    }
}
