namespace Tailsim.Tests;

/// <summary>No command replaces or deletes a file that tailsim did not write.</summary>
public class OwnFilesTests : WorkspaceTest
{
    private const string Small = "replicates: 4\nn: 30\npopulation: exponential\nk: [5, 9]\nestimators: [hill, moment]\n";
    private const string WithTable = Small + "tables: {name: errors, rows: [estimator, k], columns: mse}\n";

    private static readonly string[] Wanted =
    [
        "index.html", "index.md", "study/summary.csv", "study/run.json", "study/best.tex", "study/claims.csv", "study/errors.md",
        "study/figure-1.pdf", "study/.tailsim-files", "study/blocks", "study",
    ];

    private static readonly string[] Bystanders =
    [
        "notes.txt", "index.html.partial", "mine/run.json", "mine/blocks/a.block", "slurm-logs/shard-1_1.log", "study/.lock",
        "study/.staging/summary.csv", "study/.ready/run.json", "study/.ready/summary.csv", "study/.staging-old/a", "study/figure-9.png",
        "study/summary.csv.partial", "study/blocks/a.block", "mine/blocks/shard-1-of-2.json",
        $"study/blocks/shard-1-of-2.json.{new string('x', 32)}.partial",
    ];

    public static TheoryData<string> WantedNames => [.. Wanted];

    private string Scenario => Here["study.yaml"];

    [Fact]
    public void EveryCommandLeavesAUsersFilesAsTheyAre()
    {
        Here.Write("study.yaml", WithTable);
        Here.Write("out/tailsim.schema.json", "mine");
        Array.ForEach(Bystanders, name => Here.Write($"out/{name}", "mine"));
        HashSet<string> mine = Snapshot.Of(Here[""]);
        string[][] commands =
        [
            .. Writers(),
            ["run", Scenario, "--out", Here["out"], "--no-plots"],
            ["report", Here["out"]],
            ["report", Here["out/study"]],
            ["clean", Here["out"]],
            ["clean", Here["out/study"]],
            ["new", Here["out/fresh"]],
            ["sample", Scenario, "--replicate", "1"],
            ["check", Scenario],
            ["schema"],
        ];
        foreach (string[] command in commands)
        {
            Assert.DoesNotContain("warning", Workspace.Tailsim(command).Succeeded().Error, StringComparison.Ordinal);
            Assert.Subset(Snapshot.Of(Here[""]), mine);
        }

        Study.Run(Simulation.Scenario.Load(Scenario), Here["out"], new RunOptions { Fresh = true, Plots = false });
        Assert.Subset(Snapshot.Of(Here[""]), mine);
    }

    [Theory]
    [MemberData(nameof(WantedNames))]
    public void AFileInTheWayIsNamedBeforeAnyWork(string name)
    {
        Here.Write("study.yaml", WithTable);
        IsRefusedByEveryCommand(Here.Write($"out/{name}", "mine"));
    }

    [PosixFact]
    public void SoIsALinkEvenToNothingAndAFolder()
    {
        Here.Write("study.yaml", WithTable);
        Directory.CreateDirectory(Here["out/study"]);
        foreach (string path in new[] { Here["out/index.md"], Here["out/study/errors.csv"], Here["out/study/.lock"] })
        {
            File.CreateSymbolicLink(path, Here["nothing"]);
            IsRefusedByEveryCommand(path);
            File.Delete(path);
            Directory.CreateDirectory(path);
            IsRefusedByEveryCommand(path);
            Directory.Delete(path);
        }
    }

    [Fact]
    public void ANameThatALaterRunWantsForTheFirstTimeIsRefused()
    {
        Here.Run(Small).Succeeded();
        string table = Here.Write("out/study/errors.tex", "mine");
        string figure = Here.Write("out/study/figure-1.png", "mine");
        Here.Run(Small).Succeeded();
        HashSet<string> before = Snapshot.Of(Here["out"]);
        Here.Run(WithTable, "out", "--replicates", "9").Refused(table);
        Workspace.Tailsim("report", Here["out"]).Refused(figure);
        Assert.Equal(before, Snapshot.Of(Here["out"]));
    }

    [Fact]
    public void AShardKeepsAFileThatHasItsNotesName()
    {
        string mine = Here.Write("out/study/blocks/shard-1-of-2.json", """{"mine": true}""");
        Here.Run(Small, "out", "--shard", "1/2").Refused(mine);
        Here.Run(Small, "out", "--fresh").Succeeded();
        Assert.Equal("""{"mine": true}""", File.ReadAllText(mine));
    }

    [Fact]
    public void ThePredictedNamesAreThoseWritten()
    {
        StudyResults results = Study.Run(Simulation.Scenario.Load(Here.Write("study.yaml", WithTable)), Here["out"]);
        Assert.Equal(
            RecordFile.Read(Path.Combine(results.Folder, "run.json")).Files,
            ResultNames.Of(Simulation.Scenario.Load(Scenario), drawsFigures: true).Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [InlineData("study/errors.tex", "study/errors.edited.tex", "study/errors.edited-2.tex")]
    [InlineData("index.md", "index.edited.md", "index.edited-2.md")]
    [InlineData("index.html", "index.edited.html", "index.edited-2.html")]
    public void AnEditedResultIsKeptUnderAnotherName(string name, params string[] kept)
    {
        Here.Run(WithTable).Succeeded();
        string written = File.ReadAllText(Here[$"out/{name}"]);
        foreach (string copy in kept)
        {
            Here.Write($"out/{name}", written + copy);
            Assert.Contains($"kept as {Path.GetFileName(copy)}", Here.Run(WithTable).Succeeded().Error, StringComparison.Ordinal);
        }

        Assert.Equal(written, File.ReadAllText(Here[$"out/{name}"]));
        Assert.All(kept, copy => Assert.Equal(written + copy, File.ReadAllText(Here[$"out/{copy}"])));
    }

    [Fact]
    public void AnOutdatedResultIsDeletedOnlyIfUnedited()
    {
        Here.Run(WithTable).Succeeded();
        Here.Write("out/study/errors.tex", "mine");
        Here.Run(Small).Succeeded();
        Assert.Equal([Here["out/study/errors.tex"]], Directory.GetFiles(Here["out/study"], "errors.*"));
        Here.Run(WithTable).Refused("errors.tex");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ReportOnACopiedFolderWritesNothingOutsideIt(bool besideAUsersPages)
    {
        Here.Run(Small).Succeeded();
        Workspace.Copy(Here["out/study"], Here["site/copy"]);
        string[] pages = besideAUsersPages ? [Here.Write("site/index.html", "mine"), Here.Write("site/index.md", "mine")] : [];
        Assert.Contains("nothing outside it", Workspace.Tailsim("report", Here["site/copy/."]).Succeeded().Error, StringComparison.Ordinal);
        Assert.True(File.Exists(Here["site/copy/figure-1.png"]));
        Assert.Equal(pages, Directory.GetFiles(Here["site"]).Order());
        Assert.All(pages, page => Assert.Equal("mine", File.ReadAllText(page)));
    }

    [Fact]
    public void ReportOnOneScenarioRenewsTheReportThatItBelongsTo()
    {
        Here.Run(Small).Succeeded();
        Workspace.Tailsim("report", Here["out/study"]).Succeeded();
        Assert.Contains("figure-1.png", File.ReadAllText(Here["out/index.md"]), StringComparison.Ordinal);
    }

    private string[][] Writers() =>
        [
            ["submit", Scenario, "--out", Here["out"], "--shards", "2", "--dry-run"],
            ["run", Scenario, "--out", Here["out"], "--shard", "1/2"],
            ["run", Scenario, "--out", Here["out"], "--shard", "2/2", "--fresh"],
            ["merge", Scenario, "--out", Here["out"]],
            ["run", Scenario, "--out", Here["out"], "--fresh"],
        ];

    private void IsRefusedByEveryCommand(string path)
    {
        HashSet<string> before = Snapshot.Of(Here[""]);
        Array.ForEach(Writers(), command => Workspace.Tailsim(command).Refused(path, "move it, or choose another --out"));
        Assert.Throws<InputException>(() => Study.Run(Simulation.Scenario.Load(Scenario), Here["out"]));
        Workspace.Tailsim("report", Here["out"]).Refused();
        Workspace.Tailsim("clean", Here["out"]).Succeeded();
        Assert.Equal(before, Snapshot.Of(Here[""]));
    }
}
