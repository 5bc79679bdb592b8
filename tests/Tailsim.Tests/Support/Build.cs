using System.Globalization;

namespace Tailsim.Tests;

/// <summary>Short ways to make the product's objects.</summary>
internal static class Build
{
    /// <summary>From text such as "weibull shape=2 scale=3".</summary>
    public static Distribution Distribution(string text)
    {
        Family family = FamilyCatalogue.All.Single(candidate => candidate.Name == text.Split(' ')[0]);
        return family.Create(new Arguments(family.Parameters, Keys(text)));
    }

    /// <summary>From text such as "moment-type1 alpha=1.5".</summary>
    public static PathEvaluator Estimator(string text)
    {
        EstimatorDefinition definition = EstimatorCatalogue.All.Single(candidate => candidate.Name == text.Split(' ')[0]);
        return new PathEvaluator(definition, new Arguments(definition.AllParameters, Keys(text)));
    }

    public static double Estimate(string estimator, RankedSample sample, int index) =>
        Estimator(estimator).Evaluate(sample, [index]).Estimates[0];

    public static RandomStream Stream(int replicate = 0, Purpose purpose = Purpose.Values) =>
        RandomStream.For(RandomStream.Key("tests"), replicate, purpose);

    /// <summary>A ranked sample by plain inversion and sorting.</summary>
    public static double[] Values(string distribution, int n, int replicate = 0)
    {
        RandomStream stream = Stream(replicate);
        Distribution from = Distribution(distribution);
        return [.. Enumerable.Range(0, n).Select(_ => from.Quantile(stream.NextUniform())).OrderDescending()];
    }

    public static RankedSample ReferenceSample(string name)
    {
        var rows = Table.Read(Repository.Reference(name));
        return RankedSample.Rank(
            [.. rows.Select(row => row.Number("value"))],
            rows[0].ContainsKey("status") ? [.. rows.Select(row => row["status"] == "1")] : null,
            rows[0].ContainsKey("weight") ? [.. rows.Select(row => row.Number("weight"))] : null
        );
    }

    private static Dictionary<string, double> Keys(string text) =>
        text.Split(' ')
            .Skip(1)
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => double.Parse(pair[1], CultureInfo.InvariantCulture));
}
