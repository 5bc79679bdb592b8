using System.Diagnostics;

namespace Tailsim.Tests;

/// <summary>On the one-node Slurm of .ci/slurm-local, whose arrays hold at most three tasks.</summary>
[Trait("Category", "Slurm")]
public class RealSlurmTests : WorkspaceTest
{
    private const string Small = "{replicates: 40, n: 30, population: exponential, k: [5, 9], estimators: [hill, moment]}";
    private const string Out = "it's 100%j $HOME/out";

    [SlurmFact]
    public void ARunPastMaxArraySizeIsThePlainRunAndASecondSubmitsOnlyWhatIsMissing()
    {
        string[] flags = ["--shards", "4", "--partition", "main", "--time=5", "--mem=180M", "--cpus=1", "--sbatch=--quiet", "--wait"];
        Outcome first = Submit(flags).Succeeded();
        Assert.Matches(@"(?s)so it asks for --mem=.*array job \d+, \d+: 4 of 4 shards", first.Error);
        IsThePlainRun();
        Assert.Contains("\"threads\": 1,", File.ReadAllText(Here[$"{Out}/study/run.json"]), StringComparison.Ordinal);

        File.Delete(Here.Blocks(Out)[0]);
        File.Delete(Here[$"{Out}/study/summary.csv"]);
        Assert.Contains("1 of 4 shards", Submit(flags).Succeeded().Error, StringComparison.Ordinal);
        IsThePlainRun();
        Assert.Equal(5, Directory.GetFiles(Here[$"{Out}/slurm-logs"], "shard-*.log").Length);
    }

    [SlurmFact]
    public void ThrottledShardsWaitForAnotherJobAndRunOneAtATime()
    {
        string held = Call("sbatch", "--parsable", "--hold", "--output=/dev/null", "--wrap=true");
        Outcome sent = Submit("--shards", "4", $"--sbatch=--dependency=afterok:{held}", "--sbatch=--array=1-4%1").Succeeded();
        string[] jobs = sent.Output.TrimEnd().Split('\n');
        string[] dependencies = [.. jobs.Select(job => Call("squeue", "--noheader", $"--jobs={job}", "--format=%E"))];
        Assert.StartsWith($"afterok:{held}(", dependencies[0], StringComparison.Ordinal);
        Assert.StartsWith($"afterok:{jobs[0]}_", dependencies[1], StringComparison.Ordinal);
        Assert.Matches($"^afterok:{jobs[0]}_.*afterok:{jobs[1]}_", dependencies[2]);
        Assert.Contains("ArrayTaskThrottle=1", Call("scontrol", "show", "job", jobs[0]), StringComparison.Ordinal);

        Call("scontrol", "release", held);
        Assert.Equal("COMPLETED", SlurmQueue.WaitFor(new QueuedJob(jobs[^1], Cluster: null)));
        IsThePlainRun();
        Assert.Single(Directory.GetFiles(Here[$"{Out}/slurm-logs"], "merge-*.log"));
    }

    [SlurmFact]
    public void AfterAFailureNothingStaysQueued()
    {
        Outcome refused = Submit("--shards", "2", "--partition", "nowhere");
        Assert.Equal(1, refused.Code);
        Assert.Contains("invalid partition", refused.Error, StringComparison.OrdinalIgnoreCase);

        Outcome tooLarge = Submit("--shards", "2", "--mem", "3G", "--replicates", "1e9");
        Assert.Contains("nothing is queued", tooLarge.Error, StringComparison.Ordinal);

        string failing = Call("sbatch", "--parsable", "--begin=now+4", "--output=/dev/null", "--wrap=false");
        Outcome cancelled = Submit("--shards", "2", "--after", failing, "--max-running", "1", "--wait");
        Assert.Equal(1, cancelled.Code);
        Assert.Contains("CANCELLED", cancelled.Error, StringComparison.Ordinal);
        Assert.Equal("", Call("squeue", "--noheader", "--states=pending,running"));
    }

    private static string Call(string program, params string[] args) =>
        Workspace.Await(new ProcessStartInfo(program, args)).Succeeded().Output.Trim();

    private Outcome Submit(params string[] flags) =>
        Workspace.Tailsim(["submit", Here.Write("study.yaml", Small), "--out", Here[Out], "--no-plots", .. flags]);

    private void IsThePlainRun()
    {
        Here.Run(Small, "plain").Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText(Out));
    }
}
