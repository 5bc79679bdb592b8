namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class ReferenceTests
{
    public static TheoryData<string> Samples => [.. Table.Read(Repository.Reference("estimates")).Select(row => row["sample"]).Distinct()];

    [Theory]
    [MemberData(nameof(Samples))]
    public void EstimatesMatchTheReference(string name)
    {
        RankedSample sample = Build.ReferenceSample(name);
        Assert.All(Table.Read(Repository.Reference("estimates")).Where(row => row["sample"] == name), row =>
        {
            string estimator =
                row["estimator"] + (row["alpha"] == "" ? "" : $" alpha={row["alpha"]}") + (row["p"] == "" ? "" : $" p={row["p"]}");
            int index = (int)row.Number(row["k"] == "" ? "m" : "k");
            Check.Close(
                row.Number("estimate"),
                Build.Estimate(estimator, sample, index),
                estimator == "gp-ml" ? 1e-6 : 1e-8,
                $"{estimator} at {index}"
            );
        });
    }

    [Fact]
    public void TheReferenceCoversEveryEstimatorThatOneSampleAllows() =>
        Assert.Empty(
            EstimatorCatalogue
                .All.Where(definition => !definition.NeedsPopulation)
                .Select(definition => definition.Name)
                .Except(Table.Read(Repository.Reference("estimates")).Select(row => row["estimator"]))
                .Except(Table.Read(Repository.Reference("competitors")).Select(row => row["estimator"]))
                .Except(Table.Read(Repository.Reference("variants")).Select(row => row["estimator"]))
        );
}
