using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Data.Estimating;
using Tailsim.Estimators;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> for intervals, and for the random numbers that they and the jitter take.</summary>
internal sealed class IntervalFlags
{
    private static readonly Parameter Probability = new("level", "") { Above = 0, Below = 1 };

    private readonly Option<string> level = Flags.Text("--level", "NUMBER", "The level of the intervals; 0.95 by default");
    private readonly Option<long?> bootstrap = Flags.Whole(
        "--bootstrap",
        "N",
        "Resamples for intervals that have no formula; 0 for none",
        0,
        Limits.Resamples
    );
    private readonly Option<string> jitter = Flags.Text(
        "--jitter",
        "WIDTH",
        "For u-pickands on rounded data: add uniform noise of this width, by default the least gap"
    );
    private readonly Option<long?> seed = Flags.Seed("Seeds the bootstraps and the jitter; 1 by default");
    private readonly Option<long?> threads = Flags.Threads();

    public IntervalFlags() => jitter.Arity = ArgumentArity.ZeroOrOne;

    public Symbol[] Symbols => [level, bootstrap, jitter, seed, threads];

    public AnalysisOptions Read(ParseResult parsed) =>
        new()
        {
            Level = parsed.Number(level, Probability) ?? ConfidenceLevel.Usual,
            Resamples = (int?)parsed.GetValue(bootstrap),
            Jitter = parsed.GetResult(jitter) is null ? null : parsed.Number(jitter, Parameter.Positive("", "")) ?? double.NaN,
            Seed = parsed.GetValue(seed) ?? 1,
            Threads = parsed.Threads(threads),
        };

    public void WarnOfUnused(ParseResult parsed, EstimatorAnalysis[] results, Terminal terminal)
    {
        if (!results.Any(result => DataAnalysis.TakesJitter(result.Definition)))
        {
            parsed.WarnIfGiven(jitter, terminal);
        }

        if (parsed.GetValue(bootstrap) > 0 && !results.Any(result => result.Method.Interval.IsBootstrap))
        {
            terminal.Warn("none of these intervals uses --bootstrap; for one that does, add --set interval=percentile");
        }
    }
}
