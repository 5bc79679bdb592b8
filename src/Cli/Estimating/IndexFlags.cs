using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Rules;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that say where the tail starts: a grid of k, m or thresholds, or a rule.</summary>
internal sealed class IndexFlags
{
    private readonly Option<string> k = Flags.Text(
        "--k",
        "GRID|RULE",
        "10:200, 10:200:5, 12,40,100, or a rule that chooses k; auto by default"
    );
    private readonly Option<string> m = Flags.Text("--m", "GRID", "Block sizes, given like --k. Alone, it makes k = 3n/m");
    private readonly Option<string[]> threshold = ListFlag.Of("--threshold", "U", "In place of --k: use the values over each threshold");

    public Symbol[] Symbols => [k, m, threshold];

    /// <summary>The rule that --k names; null for a grid, or if it is not given.</summary>
    public RuleDefinition? Rule(ParseResult parsed)
    {
        if (parsed.GetValue(k) is not null && parsed.GetResult(threshold) is not null)
        {
            throw new InputException("--k and --threshold both say where the tail starts; give only one");
        }

        if (parsed.GetValue(k) is not ([var first, ..] and var name) || !char.IsLetter(first))
        {
            return null;
        }

        return RuleCatalogue.All.FirstOrDefault(rule => rule.Name == name)
            ?? throw new InputException(
                $"--k must be a grid as in 10:200, or a rule; not '{name}'; "
                    + Suggestion.For(name, RuleCatalogue.All.Select(rule => rule.Name))
            );
    }

    /// <summary>Adds the grids, for a sample of n.</summary>
    public AnalysisOptions WithGrids(AnalysisOptions options, ParseResult parsed, int n)
    {
        int[]? blockSizes = parsed.GetValue(m) is { } sizes and not "auto" ? GridFlag.Indices(m.Name, sizes, 3, n, n) : null;
        return options with
        {
            K = parsed.GetValue(k) is { } grid && Rule(parsed) is null ? GridFlag.Indices(k.Name, grid, 1, n - 1, n) : null,
            M = blockSizes,
            MStandsForK = blockSizes is not null && !SetsK(parsed),
            Thresholds = parsed.GetResult(threshold) is null ? null : GridFlag.Thresholds(threshold.Name, parsed.Items(threshold)),
        };
    }

    /// <summary>Warns of a grid that no estimator uses, and refuses a threshold or a rule that none can.</summary>
    public void CheckUse(ParseResult parsed, EstimatorDefinition[] definitions, Terminal terminal)
    {
        bool Uses(IndexKind index) => definitions.Any(definition => !definition.HasNoIndex && definition.Index == index);
        if (!Uses(IndexKind.K))
        {
            if (parsed.GetResult(threshold) is not null && definitions[0].ThresholdRefusal is { } refusal)
            {
                throw new InputException($"{definitions[0].Name} {refusal}; leave out --threshold");
            }

            if (Rule(parsed)?.Refusal(definitions[0]) is { } unfit)
            {
                throw new InputException(unfit);
            }

            parsed.WarnIfGiven(k, terminal);
            parsed.WarnIfGiven(threshold, terminal);
        }

        if (!Uses(IndexKind.M) && (SetsK(parsed) || !Uses(IndexKind.K)))
        {
            parsed.WarnIfGiven(m, terminal);
        }
    }

    public bool HasOnlyM(ParseResult parsed) => parsed.GetValue(m) is not null && !SetsK(parsed);

    private bool SetsK(ParseResult parsed) => parsed.GetValue(k) is not null || parsed.GetResult(threshold) is not null;
}
