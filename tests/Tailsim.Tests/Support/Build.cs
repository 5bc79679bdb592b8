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
        Method method = Method(text);
        return new PathEvaluator(method.Definition, method.Arguments);
    }

    /// <summary>From text such as "gp-pwm weights=unbiased", at these values of k or m; with none, under auto.</summary>
    public static Method Method(string text, params int[] indices)
    {
        EstimatorDefinition definition = EstimatorCatalogue.All.Single(candidate => candidate.Name == text.Split(' ')[0]);
        GridPoint[] points = [.. indices.Select(i => definition.Index == IndexKind.M ? new GridPoint(null, i) : new GridPoint(i, null))];
        return new Method(definition, Arguments(definition.AllParameters, text), points.Length > 0 ? points : [default]);
    }

    /// <summary>A value for the key that the estimator's target needs, to follow its name.</summary>
    public static string TargetKey(EstimatorDefinition definition) =>
        definition.Target switch
        {
            Target.Quantile or Target.Shortfall => " p=0.001",
            Target.Probability => " over=8",
            _ => "",
        };

    public static Method MethodAt(string text, params double[] thresholds) =>
        Method(text) with
        {
            Points = [.. thresholds.Select(threshold => new GridPoint { Threshold = threshold })],
        };

    /// <summary>From the keys that follow a name, as in "amse tau=0 rho=estimated".</summary>
    public static Arguments Arguments(IReadOnlyList<Parameter> parameters, string text)
    {
        Dictionary<string, ArgumentValue> given = [];
        foreach (string[] pair in text.Split(' ').Skip(1).Select(pair => pair.Split('=')))
        {
            bool isNumber = Numbers.TryParse(pair[1], out double number);
            given[pair[0]] = isNumber ? new ArgumentValue(number) : ArgumentValue.Of(pair[1]);
        }

        return new Arguments(parameters, given);
    }

    public static Estimators.Methods.Outcome Apply(Method method, RankedSample sample, int replicate = 0) =>
        new MethodEvaluator(method, sample.Count, seesSurvey: false).Evaluate(sample, new SampleSeed(RandomStream.Key("tests"), replicate));

    public static Estimators.Methods.Outcome Profile(string estimator, RankedSample sample, int index) =>
        Apply(Method(estimator, index) with { Interval = IntervalChoice.Default with { Method = IntervalMethod.Profile } }, sample);

    /// <summary>The armax series with unit Fréchet margins, in time order. At beta = 0 its values are independent.</summary>
    public static double[] Series(double beta, int n, int replicate = 0)
    {
        RandomStream stream = Stream(replicate);
        var series = new double[n];
        for (int t = 0; t < n; t++)
        {
            double fresh = -1 / Math.Log(stream.NextUniform());
            series[t] = t == 0 ? fresh : Math.Max(beta * series[t - 1], (1 - beta) * fresh);
        }

        return series;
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
            rows[0].ContainsKey("weight") ? [.. rows.Select(row => row.Number("weight"))] : null,
            keepsDrawnOrder: true
        );
    }

    private static Dictionary<string, double> Keys(string text) =>
        text.Split(' ')
            .Skip(1)
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => double.Parse(pair[1], CultureInfo.InvariantCulture));
}
