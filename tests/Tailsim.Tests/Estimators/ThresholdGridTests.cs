namespace Tailsim.Tests;

public class ThresholdGridTests
{
    public static TheoryData<string> Accepting =>
        [
            .. EstimatorCatalogue
                .All.Where(definition => definition.AcceptsThresholds)
                .Select(definition => definition.Name + string.Concat(definition.AllParameters.Select(RequiredKey))),
        ];

    [Theory]
    [MemberData(nameof(Accepting))]
    public void AThresholdAtAnOrderStatisticGivesThatK(string estimator)
    {
        RankedSample sample = Sample();
        int[] ks = [60, 200, 9, 25];
        var byK = Build.Apply(Build.Method(estimator, ks), Sample());
        var byThreshold = Build.Apply(Build.MethodAt(estimator, [.. ks.Select(k => sample.Values[k])]), sample);
        for (int i = 0; i < ks.Length; i++)
        {
            Check.Close(byK.Estimates[i], byThreshold.Estimates[i], 1e-12);
            Assert.Equal(ks[i], byThreshold.ChosenK[i]);
            if (Build.Method(estimator).Definition.Target == Target.Scale)
            {
                // At a given k its interval also allows for the threshold being random.
                Assert.False(byThreshold.Upper[i] > byK.Upper[i]);
            }
            else
            {
                Check.Close(byK.Upper[i], byThreshold.Upper[i], 1e-12);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Accepting))]
    public void AThresholdOutsideTheSampleGivesANumberOrACause(string estimator)
    {
        var outcome = Build.Apply(Build.MethodAt(estimator, 1e9, 1, 0, -3), Sample());
        Assert.Equal([0, 300, 300, 300], outcome.ChosenK.ToArray());
        Assert.True(double.IsNaN(outcome.Estimates[0]) && Causes.Of(outcome.Estimates[0]) == Cause.TooFewValues);
        Assert.Equal(double.IsNaN(outcome.Estimates[1]), double.IsNaN(Build.Apply(Build.MethodAt(estimator, 1), Sample()).Estimates[0]));
        Assert.True(Build.Method(estimator).Definition.IsFor != GammaRange.WeibullTail || double.IsNaN(outcome.Estimates[1]));
    }

    [Theory]
    [InlineData(0.9)]
    [InlineData(1.5)]
    [InlineData(3)]
    public void TheValueItselfIsTheThreshold(double u)
    {
        RankedSample sample = Sample();
        double[] z = sample.Values.ToArray();
        double[] e = [.. z.Where(value => value > u).Select(value => Math.Log(value / u))];
        int k = e.Length;
        double[] w = sample.Weights[..k].ToArray();
        double hill = e.Average();
        double At(string estimator) => Build.Apply(Build.MethodAt(estimator, 5, u, 1.2), sample).Estimates[1];
        Check.Close(hill, At("hill"), 1e-13);
        Check.Close(hill * k / sample.Observed[..k].Count(true), At("hill-efg"), 1e-13);
        Check.Close(e.Zip(w, (excess, weight) => excess * weight).Sum() / w.Sum(), At("hill-ht"), 1e-13);
        Check.Close(hill + 1 - 0.5 / (1 - hill * hill / e.Average(excess => excess * excess)), At("moment"), 1e-12);
        Check.Close(u * Math.Pow((k + 1) / (301 * 0.001), hill), At("quantile-weissman p=0.001"), 1e-12);
        Check.Close(Build.Estimate("gp-ml", RankedSample.Rank([.. z[..k], u]), k), At("gp-ml"), 1e-12);
        Assert.Equal(z, sample.Values.ToArray());
    }

    [Fact]
    public void ValuesEqualToTheThresholdAreNotOverIt()
    {
        var outcome = Build.Apply(Build.MethodAt("hill", 2, 0), RankedSample.Rank([8, 4, 2, 2, 1]));
        Check.Close(1.5 * Math.Log(2), outcome.Estimates[0], 1e-15);
        Assert.Equal((2, 2), (outcome.ChosenK[0], outcome.ChosenThreshold[0]));
        Assert.Equal(Cause.ThresholdNotPositive, Causes.Of(outcome.Estimates[1]));
    }

    [Fact]
    public void AProgramsOwnEstimatorWorksUnchanged()
    {
        var definition = new EstimatorDefinition("mean-excess", Target.Scale, _ => new MeanExcess());
        Method method = Build.MethodAt("hill", 0, 3) with { Definition = definition };
        Assert.Equal([3.75, 3], Build.Apply(method, RankedSample.Rank([8, 4, 2, 1])).Estimates.ToArray());
    }

    [Theory]
    [InlineData("u-pickands", "block size")]
    [InlineData("hill-ht-population", "use hill-ht")]
    public void WhereItHasNoMeaningThereIsAReason(string estimator, string reason) =>
        Assert.Contains(reason, Build.Method(estimator).Definition.ThresholdRefusal, StringComparison.Ordinal);

    private static string RequiredKey(Parameter key) => key.IsRequired ? $" {key.Name}={(key.Name == "over" ? "50" : "0.001")}" : "";

    private static RankedSample Sample()
    {
        double[] values = Build.Values("pareto alpha=2", 300);
        bool[] observed = [.. values.Select((_, i) => i % 4 != 1)];
        return RankedSample.Rank(values, observed, [.. values.Select((_, i) => 1.0 + i % 3)], keepsDrawnOrder: true);
    }

    private sealed class MeanExcess : Estimator
    {
        public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
        {
            for (int i = 0; i < grid.Length; i++)
            {
                path.Set(i, sample.Values[..grid[i]].ToArray().Average() - sample.Values[grid[i]]);
            }
        }
    }
}
