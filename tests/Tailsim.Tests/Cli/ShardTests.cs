using System.Diagnostics;

namespace Tailsim.Tests;

public class ShardTests : WorkspaceTest
{
    private const string Study =
        DeterminismTests.Mixed
        + "claims: {claim: words, measure: mse, where: {k: 40}, of: {estimator: hill, case: censored}, less-than: {estimator: gp-ml}}";

    [Fact]
    public void ShuffledShardsMergeToThePlainRunWithItsWarningsAndClaims()
    {
        Assert.All(["4/5", "1/5", "5/5", "3/5", "2/5"], shard => Here.Run(Study, "out", "--shard", shard).Succeeded());
        Assert.False(File.Exists(Here["out/study/summary.csv"]));
        static string[] Warnings(Outcome outcome) =>
            [.. outcome.Succeeded().Error.Split('\n').Where(line => line.StartsWith("warning", StringComparison.Ordinal))];
        string[] merged = Warnings(Merge());
        Assert.Contains(merged, warning => warning.Contains("threshold not positive", StringComparison.Ordinal));
        Assert.Equal(Warnings(Here.Run(Study, "plain")), merged);
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
        Assert.Equal(File.ReadAllText(Here["plain/study/claims.csv"]), File.ReadAllText(Here["out/study/claims.csv"]));
    }

    [Fact]
    public void ShardsRunSideBySideInOneFolder()
    {
        Here.Run(Study, "plain").Succeeded();
        Parallel.For(1, 4, i =>
            Workspace.Await(Workspace.Command("run", Here["study.yaml"], "--out", Here["out"], "--shard", $"{i}/3")).Succeeded()
        );
        Merge().Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    [Fact]
    public void FoldersCopiedTogetherMergeWithTheShardsSeedAndReplicates()
    {
        string[] flags = ["--seed", "3", "--replicates", "33"];
        Here.Run(Study, "plain", flags).Succeeded();
        Assert.All(["2", "1"], machine =>
        {
            Here.Run(Study, machine, [.. flags, "--shard", $"{machine}/2"]).Succeeded();
            Workspace.Copy(Here[machine], Here["out"]);
        });
        Assert.Contains("--seed 3 --replicates 33", Merge().Succeeded().Error, StringComparison.Ordinal);
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    [Fact]
    public void MergeNamesTheShardsThatAreMissingOrFromOtherSettings()
    {
        Here.Write("study.yaml", Study);
        Merge().Refused("no shard has run");
        Here.Run(Study, "out", "--shard", "1/4", "--seed", "99").Succeeded();
        Assert.All(["2/4", "4/4"], shard => Here.Run(Study, "out", "--shard", shard).Succeeded());
        Merge().Refused("shards 1/4, 3/4.");
        Assert.False(File.Exists(Here["out/study/summary.csv"]));
    }

    [Fact]
    public void ThereMayBeMoreShardsThanBlocks()
    {
        const string Tiny = "{replicates: 2, n: 30, population: exponential, k: 5, estimators: hill}";
        Assert.All(["1/3", "2/3", "3/3"], shard => Here.Run(Tiny, "out", "--shard", shard).Succeeded());
        Merge().Succeeded();
        Assert.Equal("2", Table.Parse(Here.SummaryText())[0]["replicates"]);
    }

    /// <summary>Runs the printed commands with an sbatch that runs each script at once.</summary>
    [PosixFact]
    public void ADryRunPrintsCommandsThatKeepEveryPathWhole()
    {
        const string Awkward = "it's $(touch hit) `x` \"a\" 100%;\nEOF";
        string file = Here.Write($"{Awkward}/study.yaml", Study);
        string output = Here[$"{Awkward}/out"];
        string commands = Workspace
            .Tailsim(
                "submit",
                file,
                "--out",
                output,
                "--shards",
                "1",
                "--no-plots",
                "--dry-run",
                "--partition",
                "a b",
                "--time",
                "5",
                "--mem",
                "1G",
                "--cpus",
                "2",
                "--sbatch=--qos=long"
            )
            .Succeeded()
            .Output;
        Assert.False(Directory.Exists(output));
        const string Sbatch = "sbatch() { printf '%s\\n' \"$@\" >>options; SLURM_ARRAY_TASK_ID=1 sh >&2 && echo '41;cluster'; }\n";
        Workspace.Await(new ProcessStartInfo("sh", ["-ec", Sbatch + commands]) { WorkingDirectory = Here[""] }).Succeeded();
        Here.Run(Study, "plain").Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText(output));
        Assert.Superset(
            new HashSet<string>
            {
                "--array=1",
                "--qos=long",
                "--partition=a b",
                "--time=5",
                "--mem=1G",
                "--cpus-per-task=2",
                "--dependency=afterok:41",
                "--kill-on-invalid-dep=yes",
            },
            File.ReadAllLines(Here["options"]).ToHashSet()
        );
        Assert.False(File.Exists(Here["hit"]));
    }

    [SlurmFact]
    [Trait("Category", "Slurm")]
    public void ARunThroughSlurmIsThePlainRunAndASecondSubmitsOnlyWhatIsMissing()
    {
        const string Out = "it's 100%j $HOME/out";
        Here.Run(Study, "plain").Succeeded();
        Outcome Submit() =>
            Workspace
                .Tailsim(
                    "submit",
                    Here["study.yaml"],
                    "--out",
                    Here[Out],
                    "--shards",
                    "3",
                    "--partition",
                    "main",
                    "--time",
                    "5",
                    "--mem",
                    "1G",
                    "--cpus",
                    "1",
                    "--wait"
                )
                .Succeeded();
        Assert.Contains("3 of 3 shards", Submit().Error, StringComparison.Ordinal);
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText(Out));
        Assert.Contains("\"threads\": 1,", File.ReadAllText(Here[$"{Out}/study/run.json"]), StringComparison.Ordinal);

        File.Delete(Here.Blocks(Out)[0]);
        File.Delete(Here[$"{Out}/study/summary.csv"]);
        Assert.Contains("1 of 3 shards", Submit().Error, StringComparison.Ordinal);
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText(Out));
        Assert.Equal(4, Directory.GetFiles(Here[$"{Out}/slurm-logs"], "shard-*.log").Length);
    }

    [SlurmFact]
    [Trait("Category", "Slurm")]
    public void SlurmsRefusalAndAFailedShardAreReported()
    {
        string[] submit = ["submit", Here.Write("study.yaml", Study), "--out", Here["out"], "--shards", "2", "--wait"];
        Outcome refused = Workspace.Tailsim([.. submit, "--partition", "nowhere"]);
        Outcome failed = Workspace.Tailsim([.. submit, "--mem", "20M"]);
        Assert.Equal((1, 1), (refused.Code, failed.Code));
        Assert.Contains("invalid partition", refused.Error, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("CANCELLED", failed.Error, StringComparison.Ordinal);
    }

    private Outcome Merge() => Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots");
}
