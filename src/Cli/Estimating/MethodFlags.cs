using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Scenarios.Settings;
using Tailsim.Studies.Estimating;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that say what to estimate: the estimators, their grid, keys and intervals.</summary>
internal sealed class MethodFlags
{
    private static readonly Parameter Probability = new("level", "") { Above = 0, Below = 1 };

    private readonly Option<string[]> names = ListFlag.Of(
        "--estimator",
        "NAME",
        "One or more of 'tailsim list estimators'; by default, a first look with some that suit the data"
    );
    private readonly Option<string> k =
        Flags.Text("--k", "GRID|RULE", "10:200, 10:200:5, 12,40,100, n/10, or a rule; cautious by default");
    private readonly Option<string> m = Flags.Text("--m", "GRID", "Block sizes, like --k; 1 for maxima. Alone, it makes k = 3n/m");
    private readonly Option<string[]> threshold = ListFlag.Of("--threshold", "U", "In place of --k: use the values over each threshold");
    private readonly Option<string[]>[] keys =
    [
        ListFlag.Of("--p", "P", "For quantiles and shortfalls: one or more probabilities of being exceeded, such as 0.001 or 1/n"),
        ListFlag.Of("--over", "X", "For probabilities: one or more values whose probability of being exceeded is wanted"),
        ListFlag.Of("--alpha", "NUMBER", "The order of the moments, for moment-type1 and moment-type2; 2 by default"),
    ];
    private readonly Option<string[]> set = ListFlag.Of(
        "--set",
        "KEY=VALUE",
        "Any key of the estimators or the rule, or interval=formula|profile|percentile|basic; NAME.KEY=VALUE sets it for one"
    );
    private readonly Option<string[]> periods = ListFlag.Of(
        ReturnPeriods.Flag,
        "T",
        "In place of --p: the level exceeded once in T blocks for the gev estimators, and once in T years for the others"
    );
    private readonly Option<string> perYear = Flags.Text("--per-year", "N", "The number of rows in a year, for --return-period");
    private readonly Option<long?> decluster =
        Flags.Whole("--decluster", "R", "Fit only the peaks of clusters, which R rows under the threshold separate", 1, Limits.DataBytes);
    private readonly Option<string> level = Flags.Text("--level", "NUMBER", "The level of the intervals; 0.95 by default");
    private readonly Option<long?> bootstrap =
        Flags.Whole("--bootstrap", "N", "Resamples for intervals that have no formula; 0 for none", 0, Limits.Resamples);
    private readonly Option<string> jitter =
        Flags.Text("--jitter", "WIDTH", "For u-pickands on rounded data: add uniform noise of this width, by default the smallest gap");
    private readonly Option<long?> seed = Flags.Seed("Seeds the bootstraps and the jitter; 1 by default");
    private readonly Option<long?> threads = Flags.Threads();

    public MethodFlags() => jitter.Arity = ArgumentArity.ZeroOrOne;

    public Symbol[] Symbols =>
        [names, k, m, threshold, decluster, .. keys, periods, perYear, set, level, bootstrap, jitter, seed, threads];

    public IEnumerable<string> Names(ParseResult parsed) =>
        parsed.GetResult(names) is null ? [] : parsed.Items(names).Where(name => name != "").Distinct().DefaultIfEmpty("");

    public DataRequest Request(ParseResult parsed, bool hasBlockColumn)
    {
        string[] Items(Option<string> flag) => parsed.GetValue(flag) is { } text ? ArgumentText.Split(text) : [];
        Dictionary<string, string[]> grids = new() { ["k"] = Items(k), ["m"] = Items(m), ["threshold"] = parsed.Items(threshold) };
        string FlagOf(string key) => Symbols.Any(flag => flag.Name == $"--{key}") ? $"--{key}" : $"{set.Name} {key}=VALUE";

        return new DataRequest(Syntax.OfArguments(FlagOf), Keys(parsed), grids)
        {
            Level = parsed.Number(level, Probability) ?? ConfidenceLevel.Usual,
            Resamples = (int?)parsed.GetValue(bootstrap),
            Periods = new ReturnPeriods(parsed.Items(periods), RowsPerYear(parsed)),
            HasBlockColumn = hasBlockColumn,
        };
    }

    public AnalysisOptions Options(ParseResult parsed) =>
        new()
        {
            Jitter = parsed.GetResult(jitter) is null ? null : parsed.Number(jitter, Parameter.Positive("", "")) ?? double.NaN,
            Run = (int?)parsed.GetValue(decluster),
            RowsPerYear = RowsPerYear(parsed),
            Seed = parsed.GetValue(seed) ?? 1,
            Threads = parsed.Threads(threads),
        };

    public void WarnOfUnused(ParseResult parsed, EstimatorAnalysis[] results, bool hasPlot, Terminal terminal)
    {
        if (parsed.GetResult(jitter) is not null && !results.Any(result => DataEvaluator.TakesJitter(result.Definition)))
        {
            terminal.Warn("none of these estimators uses --jitter");
        }

        bool countsYears = results.Any(result => !result.Definition.UsesBlockMaxima && (result.Asked.ReturnPeriod is not null || hasPlot));
        if (parsed.GetValue(perYear) is not null && !countsYears)
        {
            terminal.Warn($"none of these estimates uses --per-year; it goes with {ReturnPeriods.Flag}, for a fit over a threshold");
        }

        if (parsed.GetValue(bootstrap) > 0 && !results.Any(result => result.Method.Interval.IsBootstrap))
        {
            terminal.Warn("none of these intervals uses --bootstrap; for one that does, add --set interval=percentile");
        }
    }

    private double? RowsPerYear(ParseResult parsed) => parsed.Number(perYear, Parameter.Positive("", ""));

    private GivenKey[] Keys(ParseResult parsed)
    {
        GivenKey[] given =
        [
            .. keys.Where(flag => parsed.GetResult(flag) is not null)
                .Select(flag => new GivenKey(flag.Name, null, flag.Name[2..], parsed.Items(flag)) { MayBeUnused = true }),
            .. parsed.Words(set).Select(ReadSetting),
        ];
        return given.CountBy(one => (one.Owner, one.Key)).FirstOrDefault(same => same.Value > 1).Key.Key is { } twice
            ? throw new InputException($"the key {twice} is given twice; give it once, with commas between several values")
            : given;
    }

    private GivenKey ReadSetting(string setting)
    {
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } values])
        {
            throw new InputException($"{set.Name} takes KEY=VALUE or NAME.KEY=VALUE, as in interval=formula; not '{setting}'");
        }

        int dot = name.LastIndexOf('.');
        return new GivenKey($"{set.Name} {name}", dot < 0 ? null : name[..dot], name[(dot + 1)..], ArgumentText.Split(values));
    }
}
