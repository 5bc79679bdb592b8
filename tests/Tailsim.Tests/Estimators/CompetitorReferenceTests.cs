namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class CompetitorReferenceTests
{
    private static readonly List<Dictionary<string, string>> Rows = Table.Read(Repository.Reference("competitors"));

    [Fact]
    [Trait("Category", "Slow")]
    public void EveryRowOfTheReferenceIsMatched() =>
        Assert.All(Rows, row =>
        {
            string estimator = $"{row["estimator"]} {row["keys"].Replace(';', ' ')}".TrimEnd();
            bool isLikelihoodFit = row["estimator"].Contains("-ml", StringComparison.Ordinal);
            double estimate = Build.Estimate(estimator, Build.ReferenceSample(row["file"]), (int)row.Number("index"));
            string what = $"{estimator} on {row["file"]} at {row["index"]}";
            Check.Close(row.Number("estimate"), estimate, isLikelihoodFit ? 1e-6 : 1e-8, what);
            Assert.False(double.IsNaN(estimate) && Causes.Of(estimate) == Cause.NotFinite, $"{what} is undefined without a cause");
        });
}
