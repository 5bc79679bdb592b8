namespace Tailsim.Tests;

/// <summary><c>estimate --script</c>.</summary>
[Trait("Category", "Slow")]
public class ScriptOnDataTests : ScriptTest
{
    private const string Python = """
        import numpy as np
        def first(x, p, scale, word): return {"estimate": x[0] * scale + p + len(word), "k": 7}
        def broken(x, k):
            return 1 / 0
        """;

    [RFact]
    public void TheStartersFunctionWithNothingTrimmedIsHill()
    {
        string script = Repository.PathTo("scenarios/templates/script.R");
        Outcome outcome = Estimate("--script", script, "--estimator", "hill", "--k", "10,30", "--set", "trim=0", "--level", "0.9");
        List<Dictionary<string, string>> rows = Table.Parse(outcome.Succeeded().Output);
        Assert.Equal(["hill", "hill", "estimate", "estimate"], rows.Select(row => row["estimator"]));
        foreach (string column in (string[])["k", "threshold", "estimate", "lower", "upper"])
        {
            Assert.All(rows[..2].Zip(rows[2..]), pair => Check.Close(pair.First.Number(column), pair.Second.Number(column), 1e-12, column));
        }
    }

    [PythonFact]
    public void AFunctionSeesTheFilesOrderAndItsKeys()
    {
        Outcome outcome =
            Estimate("--script", Here.Write("a.py", Python), "--function", "first", "--p", "0.25", "--set", "scale=1,2", "word=abc");
        List<Dictionary<string, string>> rows = Table.Parse(outcome.Succeeded().Output);
        Assert.Equal([6.25, 9.25], rows.Select(row => row.Number("estimate")));
        Assert.All(rows, row => Assert.Equal(("7", "quantile"), (row["k"], row["target"])));
    }

    [PythonFact]
    public void AFunctionThatAlwaysFailsIsRefusedWithItsLine() =>
        Estimate("--script", Here.Write("a.py", Python), "--function", "broken", "--k", "10").Refused("a.py:4: ZeroDivisionError");

    [Fact]
    public void AFunctionNeedsItsScript() => Estimate("--function", "first").Refused("--function goes with --script");

    private Outcome Estimate(params string[] flags)
    {
        IEnumerable<string> values = Build.Values("pareto alpha=2", 99).Prepend(3).Select(Numbers.Exact);
        return Workspace.Tailsim(
            ["estimate", Here.Write("data.csv", string.Join('\n', values.Prepend("loss"))), "--format", "csv", .. flags]
        );
    }
}
