namespace Tailsim.Tests;

[Trait("Category", "Slow")]
public class EstimateDefaultsTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheStudyMeasuresWhatEstimatePrints(bool isRounded)
    {
        const int N = 1000;
        double[] values = [.. Build.Series(0, N).Select(x => isRounded ? Math.Round(Math.Sqrt(x)) : Math.Sqrt(x))];
        bool[] observed = [.. values.Select((_, i) => i % 5 != 0)];
        string text = "x,s\n" + string.Join('\n', values.Select((value, i) => $"{Numbers.Exact(value)},{(observed[i] ? 1 : 0)}"));
        Method[] methods =
        [
            .. Scenario.Load(Repository.PathTo("scenarios/studies/estimate-defaults.yaml"))
                .Settings.Where(setting => setting.Sampling.N == N)
                .SelectMany(setting => setting.Estimators, (_, planned) => planned.Method)
                .Where(method => method.Rule is not null)
                .DistinctBy(method => method.Definition),
        ];
        Assert.Superset(new HashSet<string> { "hill", "gp-ml", "shortfall-gp-ml" }, methods.Select(m => m.Definition.Name).ToHashSet());
        Assert.All(methods, method =>
            {
                EstimatorDefinition definition = method.Definition;
                string? name = Targets.Of(definition.Target).Key?.Name;
                string key = name is null ? "" : $"--{name} {Numbers.Exact(method.Arguments[name])}";
                string status = definition.UsesStatus ? "--status s" : "";
                var printed = Reading.EstimateText(text, $"--column x {status} --estimator {definition.Name} {key}").Rows().Single();
                var studied = Build.Apply(method, RankedSample.Rank(values, definition.UsesStatus ? observed : null));
                Assert.Equal(studied.ChosenK[0], printed.Number("k"));
                Assert.Equal(studied.Estimates[0], printed.Number("estimate"));

                // The two bootstraps draw from different streams, so their bounds agree only roughly.
                double tolerance = method.Interval.IsBootstrap ? 0.15 : 0;
                Check.Close(studied.Lower[0], printed.Number("lower"), tolerance, definition.Name);
                Check.Close(studied.Upper[0], printed.Number("upper"), tolerance, definition.Name);
            }
        );
    }
}
