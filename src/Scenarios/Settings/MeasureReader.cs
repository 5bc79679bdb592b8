using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Formulas;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads <c>measures</c> and <c>best</c>.</summary>
internal sealed partial class MeasureReader(Mapping root)
{
    private static readonly string[] Coordinates = ["truth", "k", "m", SummaryRow.ThresholdKey, "level"];
    private static readonly string[] StandardNames = [.. StandardMeasures.All.Select(measure => measure.Name)];

    private readonly string[] constants = [.. Coordinates.Union(Facts.Names).Union(CaseExpander.VariedKeys(root))];

    /// <summary>A measure with a mistake in its formula keeps its name, so that its uses are not reported as well.</summary>
    public MeasureSet Read()
    {
        List<Measure> own = [];
        foreach ((Scalar key, Node value) in root.Optional("measures")?.AsMapping("measures")?.Entries ?? [])
        {
            if (NameProblem(key.Text) is { } problem)
            {
                key.Fail($"'{key}' cannot name a measure, because {problem}");
                continue;
            }

            own.Add(new Measure(key.Text, ReadFormula(value, key.Text) ?? Formula.Of("mean(estimate)", Aggregate.Functions)));
        }

        return new MeasureSet(own, root.Optional("best")?.AsOneOf("measure for best", new MeasureSet(own).Losses));
    }

    private static string? FormulaProblem(Formula formula)
    {
        IReadOnlyList<Call> aggregates = formula.Root.OwnCalls();
        IEnumerable<string> outside = formula.Root.Parts(intoOwnCalls: false).OfType<Variable>().Select(variable => variable.Name);
        if (outside.FirstOrDefault(RowData.Variables.ContainsKey) is { } bare)
        {
            return $"has {bare}, which differs between replicates, outside mean, median, sd and quantile; "
                + "put it inside one, as in mean(abs(estimate - truth))";
        }

        if (aggregates.Count == 0)
        {
            return "does not depend on the replicates; use mean, median, sd or quantile, as in mean(abs(estimate - truth))";
        }

        if (aggregates.FirstOrDefault(call => call.First.OwnCalls().Count > 0) is { } outer)
        {
            return $"has {outer.First.OwnCalls()[0].Function.Name} inside {outer.Function.Name}; "
                + "use them side by side, as in mean(estimate^2) - mean(estimate)^2";
        }

        return aggregates.All(call => call.Second is null || IsProbability(call.Second))
            ? null
            : "needs a number above 0 and below 1 after the comma of quantile, as in quantile(estimate, 0.75)";
    }

    private static bool IsProbability(Term term) =>
        term.Names().Count == 0 && term.OwnCalls().Count == 0 && term.Evaluate(_ => double.NaN) is > 0 and < 1;

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9_]{0,59}$")]
    private static partial Regex PlainName();

    private string? NameProblem(string name)
    {
        string[] columns = [.. StandardColumns.Names, .. StandardNames, SummaryTable.FirstEstimate, "case", "estimator", "estimate"];
        if (!PlainName().IsMatch(name))
        {
            return "formulas could not use it; begin with a letter, and go on with letters, digits and _, as in relative_mse";
        }

        if (name.EndsWith("_mcse", StringComparison.Ordinal))
        {
            return "names that end in _mcse are for Monte Carlo errors, which each measure gets automatically; choose another";
        }

        bool isPublished = root["published"] is Mapping published && (published[name] ?? published[name + "_mcse"]) is not null;
        bool isTaken = isPublished || columns.Concat(constants).Concat(Facts.TextNames).Contains(name);
        return isTaken ? $"that name has a meaning already; choose another, such as my_{name}" : null;
    }

    private Formula? ReadFormula(Node node, string name)
    {
        string what = $"the measure {name}";
        string[] known = [.. RowData.Variables.Keys, .. constants];
        if (FormulaReader.Read(node, what, [.. known, .. StandardNames], Aggregate.Functions) is not { } formula)
        {
            return null;
        }

        if (formula.Names.Except(known).FirstOrDefault() is { } standard)
        {
            return node.Fail<Formula>(
                $"{what} cannot use {standard}; write it out, as in mean((estimate - truth)^2), "
                    + "or put the formula in the figure or table itself"
            );
        }

        return FormulaProblem(formula) is { } problem ? node.Fail<Formula>($"{what} {problem}") : formula;
    }
}
