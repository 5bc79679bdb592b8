namespace Tailsim.Tests;

/// <summary>Random claims with further parts, settled. Each is judged or refused as a mistake, and none is an internal error.</summary>
[Trait("Category", "Slow")]
public class GeneratedClaimTests : WorkspaceTest
{
    private const string Study = """
        replicates: 12
        n: 120
        population: {family: pareto, alpha: 2}
        k: {from: 5, to: 60, step: 5}
        estimators: [hill, moment, {name: pickands, k: [8, 4]}, {name: hill, label: rule, k: auto}, {name: gev-pwm, m: [4, 6, 8]}]
        cases: [{name: a}, {name: b, n: 130, replicates: 15}]
        measures: {length: median(upper - lower), low: mean(estimate < truth), typical_k: mean(chosen_k)}

        """;

    private static readonly string[] Measures =
    [
        "bias", "abs(median_bias)", "variance", "mse", "rmse", "mean", "median", "coverage", "roughness", "length", "low", "typical_k",
        "roughness / mse", "coverage - low", "gamma",
    ];

    private static readonly string[] Selections =
    [
        "{estimator: hill}", "{estimator: hill, k: 30}", "{estimator: hill, k: 5}", "{case: a, estimator: [hill, moment], k: [20, 25, 50]}",
        "{estimator: [hill, moment], k: best}", "{estimator: [hill, moment], k: {from: 50}}", "{estimator: rule}", "{estimator: pickands}",
        "{estimator: gev-pwm, m: [6, 8]}", "{case: b}",
    ];

    [Fact]
    public void NoneGivesAnInternalError()
    {
        var random = new Random(20);
        int judged = 0;
        int settled = 0;
        for (int i = 0; i < 150; i++)
        {
            IEnumerable<string> parts = Enumerable.Range(0, random.Next(3)).Select(_ => $"{{{Part(random)}}}");
            string forEach = random.GetItems(["[]", "[]", "case", "[estimator, k]"], 1)[0];
            string claim = $"{{claim: c, for-each: {forEach}, {Part(random)}, also: [{string.Join(", ", parts)}]}}";
            Outcome run = Here.Run($"{Study}claims: {claim}", $"out-{i}", "--settle-up-to", $"{random.Next(10, 200)}");
            bool isRefused = run.Code == 2 && run.Error.Contains("study.yaml:8:", StringComparison.Ordinal);
            Assert.True(run.Code == 0 || isRefused, $"{claim}\n{run.Error}");
            if (run.Code == 0)
            {
                judged++;
                settled += Table.Read(Here[$"out-{i}/study/claims.csv"]).Single().Number("replicates") > 15 ? 1 : 0;
            }
        }

        // The generator must reach the code that it is for.
        Assert.InRange(judged, 50, 150);
        Assert.InRange(settled, 15, 150);
    }

    private static string Part(Random random)
    {
        string Any(params string[] options) => options[random.Next(options.Length)];
        string measure = Any(Measures);
        string number = Any("0.001", "0.01", "0.5", "0.9");

        // A side that is close to the measure itself leaves the claim open, so that it is settled.
        string relation = Any(
            $"less-than: {number}",
            $"equals: {number}",
            $"equals: {number}, within: 50%",
            $"greater-than: {Any(Measures)}",
            $"less-than: {{case: b, measure: {Any(measure, Any(Measures))}}}",
            "greater-than: {case: b}",
            $"{Any("rises-with", "falls-with")}: {Any("k", "case")}",
            "least-at: {case: a}"
        );
        return $"measure: {measure}, where: {Any(Selections)}, {relation}, holds: {Any("everywhere", "mostly", "somewhere", "on-average")}";
    }
}
