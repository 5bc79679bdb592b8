using System.Diagnostics;

namespace Tailsim.Tests;

/// <summary>What submit sends, seen in its dry run or by mocks of Slurm's programs.</summary>
[Trait("Category", "Slow")]
public class SubmitTests : WorkspaceTest
{
    private const string Small = "{replicates: 40, n: 30, population: exponential, k: [5, 9], estimators: hill}";
    private const string Many = "{replicates: 1, population: exponential, k: 5, estimators: hill, vary: {n: {from: 10, to: 1209}}}";

    [Theory]
    [InlineData("--sbatch=--dependency=afterok:7", "--dependency=afterok:7")]
    [InlineData("--sbatch=--depend=afterany:7", "--dependency=afterany:7")]
    [InlineData("--sbatch=-dafterok:7", "--dependency=afterok:7")]
    [InlineData("--sbatch=-d afterok:7", "--dependency=afterok:7")]
    [InlineData("--sbatch=-Qd|--sbatch=afterok:7", "--dependency=afterok:7")]
    [InlineData("--after|7|--after|8|--sbatch=-dsingleton", "--dependency=singleton,afterok:7,afterok:8")]
    [InlineData("--max-running|2", "--array=1-4%2")]
    [InlineData("--sbatch=--array=1-4%1", "--array=1-4%1")]
    [InlineData("--sbatch=--arr|--sbatch=0-3%2", "--array=1-4%2")]
    [InlineData("--sbatch=-a%3", "--array=1-4%3")]
    [InlineData("--sbatch=-H", "--hold")]
    public void AnOptionForTheArrayDoesNotReachTheMerge(string flags, string sent)
    {
        string[] calls = DryRunCalls(flags);
        Assert.Contains(sent, calls[0], StringComparison.Ordinal);
        Assert.DoesNotMatch("--array|--hold|:7|quiet| -Q", calls[1]);
        Assert.Contains("--dependency=afterok:\"${array1%%;*}\" --kill-on-invalid-dep=yes", calls[1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--sbatch=--qos=long", "--qos=long")]
    [InlineData("--sbatch=--qos|--sbatch=long", "--qos=long")]
    [InlineData("--sbatch=-vq long", "-v -qlong")]
    [InlineData("--sbatch=--comment=a b", "'--comment=a b'")]
    [InlineData("--sbatch=--wait-all-nodes=1|--sbatch=--exclusive", "--wait-all-nodes=1 --exclusive")]
    [InlineData("--sbatch=--mem-per-cpu=2G|--sbatch=-c2", "--cpus-per-task=2")]
    public void AnyOtherReachesBoth(string flags, string sent) =>
        Assert.All(DryRunCalls(flags), call => Assert.Contains(sent, call, StringComparison.Ordinal));

    [Theory]
    [InlineData("--sbatch=--array=1-8%1", "--max-running")]
    [InlineData("--sbatch=-a2", "--max-running")]
    [InlineData("--sbatch=--output=mine.txt", "slurm-logs")]
    [InlineData("--sbatch=-emine.txt", "slurm-logs")]
    [InlineData("--sbatch=--test", "--dry-run")]
    [InlineData("--sbatch=--wrap=true", "leave it out")]
    [InlineData("--sbatch=job.sh", "not an option")]
    [InlineData("--sbatch=-d", "needs a value")]
    [InlineData("--after|seven", "the number of a job")]
    [InlineData("--after|7|--sbatch=-dafterok:1?afterok:2", "whole condition")]
    [InlineData("--mem|1.5G", "as in 1500M")]
    [InlineData("--mem|20M", "a shard needs about")]
    [InlineData("--sbatch=--mem-per-cpu=20|--cpus|2", "a shard needs about")]
    public void WhatCannotWorkIsRefusedWithAFix(string flags, string advice) => DryRun(flags).Refused(advice);

    [Fact]
    public void TheMergeAsksForTheMemoryThatItNeeds()
    {
        string[] calls = DryRunCalls("--mem|180M");
        double needed = Capacity.MemoryBytes(Scenario.Load(Here["study.yaml"]), threads: 1, summarises: true);
        Assert.Contains("--mem=180M", calls[0], StringComparison.Ordinal);
        Assert.InRange(int.Parse(calls[1].Split("--mem=")[1].Split('M')[0], null) * 1048576.0, needed, 2 * needed);
    }

    [Fact]
    public void AClustersLimitsAreRead()
    {
        var limits = ClusterLimits.Read(
            "DefMemPerCPU            = 500\nMaxArraySize = 4001\nMaxJobCount = 300\nSchedulerParameters = bf_continue,max_array_tasks=50"
        );
        Assert.Equal((50, 1000 * 1048576.0), (limits.TasksInArray, limits.DefaultMemory!.Bytes(cpus: 2)));
        Assert.Contains("lower --shards", Assert.Throws<InputException>(() => limits.EnsureRoomFor(300)).Message, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => ClusterLimits.Read("MaxArraySize = 0").EnsureRoomFor(1));
        Assert.Equal(ClusterLimits.Usual, ClusterLimits.Read("DefMemPerNode = UNLIMITED"));
    }

    [PosixFact]
    public void ShardsPastMaxArraySizeGoInFurtherArrays()
    {
        var slurm = new MockSlurm(Here);
        Assert.Equal("41\n42\n43\n", Submit(slurm, Many, "--shards", "1200", "--after", "7").Succeeded().Output);
        Assert.Collection(
            slurm.Calls("sbatch"),
            call => Assert.Contains("--array=1-1000 --dependency=afterok:7 ", call, StringComparison.Ordinal),
            call => Assert.Contains("--array=1-200 --dependency=afterok:7 ", call, StringComparison.Ordinal),
            call => Assert.Contains("--dependency=afterok:41:42 ", call, StringComparison.Ordinal)
        );
    }

    [PosixFact]
    public void EveryLaterCallGoesToTheClusterThatTookTheArray()
    {
        var slurm = new MockSlurm(Here);
        slurm.Answer("sbatch", "cat >/dev/null; echo Welcome; echo \"$((40 + $(grep -c ^sbatch calls)));south\"");
        slurm.Answer("squeue", "printf 'CLUSTER: south\\nCOMPLETED\\n'");
        Submit(slurm, Small, "--shards", "2", "--sbatch=-Mnorth,south", "--sbatch=-W").Succeeded();
        Assert.Contains("--clusters=north,south ", slurm.Calls("sbatch")[0], StringComparison.Ordinal);
        Assert.Contains("--clusters=south --dependency=afterok:41 ", slurm.Calls("sbatch")[1], StringComparison.Ordinal);
        Assert.Matches("--jobs=42 .*--clusters=south", Assert.Single(slurm.Calls("squeue")));
    }

    [PosixFact]
    public void SbatchsVariablesAreTakenAsItsOptionsAre()
    {
        var slurm = new MockSlurm(Here);
        slurm.Answer("sbatch", "cat >/dev/null; env | grep -E '^SBATCH_(ARRAY|WAIT|ERROR)' && exit 1; echo 41");
        slurm.Variables["SBATCH_ARRAY_INX"] = "1-2%1";
        slurm.Variables["SBATCH_WAIT"] = "1";
        slurm.Variables["SBATCH_ERROR"] = "mine.txt";
        Assert.Contains("SBATCH_ERROR does not apply", Submit(slurm, Small, "--shards", "2").Succeeded().Error, StringComparison.Ordinal);
        Assert.Contains("--array=1-2%1", slurm.Calls("sbatch")[0], StringComparison.Ordinal);
        Assert.Single(slurm.Calls("squeue"));
    }

    [PosixFact]
    public void AnArrayWhoseMergeIsRefusedIsCancelled()
    {
        var slurm = new MockSlurm(Here);
        slurm.Answer("sbatch", "cat >/dev/null; case $* in *--array*) echo 41;; *) echo QOSMaxSubmitJob >&2; exit 1;; esac");
        Outcome outcome = Submit(slurm, Small, "--shards", "2");
        Assert.Equal(1, outcome.Code);
        Assert.Matches("(?s)cancelled array job 41.*QOSMaxSubmitJob", outcome.Error);
        Assert.Equal(1, slurm.Run(new ProcessStartInfo("sh", ["-c", DryRun("--no-plots").Succeeded().Output])).Code);
        Assert.Equal(["scancel 41 ", "scancel 41 "], slurm.Calls("scancel"));
    }

    [PosixFact]
    public void AMergeThatNoNodeCanHoldIsRefusedBeforeAnythingIsQueued()
    {
        var slurm = new MockSlurm(Here);
        slurm.Answer("scontrol", "echo 'DefMemPerNode = 180'");
        slurm.Answer("sbatch", "echo Memory specification can not be satisfied >&2; exit 1");
        Assert.Contains("nothing is queued", Submit(slurm, Small, "--shards", "2").Error, StringComparison.Ordinal);
        Assert.StartsWith("sbatch --test-only", Assert.Single(slurm.Calls("sbatch")), StringComparison.Ordinal);
    }

    /// <summary>Runs the printed commands with an sbatch that runs each script at once.</summary>
    [PosixFact]
    public void ADryRunPrintsCommandsThatQuoteEveryPath()
    {
        const string Awkward = "it's $(touch hit) `x` \"a\" 100%;\nEOF";
        string output = Here[$"{Awkward}/out"];
        string[] flags = ["--shards", "1", "--no-plots", "--dry-run", "--partition", "a b", "--time", "5", "--mem", "1G", "--cpus", "2"];
        string file = Here.Write($"{Awkward}/study.yaml", Small);
        string commands = Workspace.Tailsim(["submit", file, "--out", output, .. flags]).Succeeded().Output;
        Assert.False(Directory.Exists(output));

        var slurm = new MockSlurm(Here);
        slurm.Answer("sbatch", "SLURM_ARRAY_TASK_ID=1 sh >&2 && echo '41;cluster'");
        slurm.Run(new ProcessStartInfo("sh", ["-c", commands])).Succeeded();
        Here.Run(Small, "plain").Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText(output));
        Assert.Matches("--dependency=afterok:41 .*--mem=1G --partition=a b --time=5 --cpus-per-task=2", slurm.Calls("sbatch")[1]);
        Assert.False(File.Exists(Here["hit"]));
    }

    private Outcome DryRun(string flags)
    {
        string[] submit = ["submit", Here.Write("study.yaml", Small), "--out", Here["out"], "--shards", "4", "--dry-run"];
        return Workspace.Tailsim([.. submit, .. flags.Split('|')]);
    }

    private string[] DryRunCalls(string flags)
    {
        string[] lines = DryRun(flags).Succeeded().Output.Split('\n');
        string[] calls = [.. lines.Where(line => line.StartsWith("  sbatch", StringComparison.Ordinal))];
        Assert.Equal(2, calls.Length);
        return calls;
    }

    private Outcome Submit(MockSlurm slurm, string yaml, params string[] flags) =>
        slurm.Run(Workspace.Command(["submit", Here.Write("study.yaml", yaml), "--out", Here["out"], .. flags]));
}
