namespace Tailsim.Tests;

public class WorkloadTests : WorkspaceTest
{
    private const string Samples = "n: 500\nreplicates: 3000\npopulation: {family: pareto, alpha: 2}\n";

    [Theory]
    [InlineData("{name: hill, k: double-bootstrap}", "{name: moment, k: double-bootstrap}")]
    [InlineData("{name: gp-ml, k: [100, 200]}", "{name: scale-gp-ml, k: [100, 200]}")]
    public void WorkThatEstimatorsShareIsCountedOnce(string first, string second)
    {
        static double Seconds(string estimators) => new Workload(PlanOf($"estimators: [{estimators}]")).Seconds;
        Assert.InRange(Seconds($"{first}, {second}") / Seconds(first), 1, 1.3);
    }

    [Fact]
    public void CachedRowsAreTheStoredOnesInAnyOrder()
    {
        Plan plan = PlanOf("k: {from: 10, to: 74}\nestimators: [hill, moment]\nmeasures: {typical: mean(se)}");
        var runner = new Runner(plan, new BlockStore(Here["blocks"]), new WorkContext(1, _ => { }, CancellationToken.None));
        runner.Compute(Shard.Everything, _ => { });
        var cache = new RowCache(runner.Stored);
        var cached = new RowBuffer();
        var plain = new RowBuffer();
        var random = new Random(3);
        for (int trial = 0; trial < 200; trial++)
        {
            EstimatorRecord estimator = plan.Settings[0].Estimators[random.Next(2)].Info;
            int rows = random.Next(1, 3);
            int position = random.Next(66 - rows);
            Channels last = random.Next(2) == 0 ? Channels.Estimate : Channels.StandardError;
            cache.Read(estimator, position, rows, Channels.Estimate | last, cached);
            runner.Stored.Read(estimator, position, rows, Channels.Estimate | last, plain);
            Assert.Equal(plain.Covering, cached.Covering);
            Assert.Equal(plain.Intervals, cached.Intervals);
            Assert.True(plain.Estimates(0).SequenceEqual(cached.Estimates(0)));
            Assert.True(plain.Values(last, rows - 1).SequenceEqual(cached.Values(last, rows - 1)));

            // A claim on roughness overwrites what it has read.
            cached.Estimates(0).Clear();
        }
    }

    private static Plan PlanOf(string keys) => ScenarioReader.Read(Samples + keys, "study.yaml", new(), new()).Plan;
}
