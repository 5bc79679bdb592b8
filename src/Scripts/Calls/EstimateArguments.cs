using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Calls;

/// <summary>What is the same for all the samples of an estimator.</summary>
/// <param name="Numbers">n, level, and p or over.</param>
/// <param name="Columns">The names of a script population's other columns.</param>
/// <param name="AtThresholds">Its grid is one of thresholds.</param>
internal sealed record SampleFacts(Dictionary<string, double> Numbers, IEnumerable<string> Columns, bool AtThresholds);

/// <summary>Decides which arguments an estimator's function gets, and writes those of a sample.</summary>
internal sealed class EstimateArguments
{
    private readonly string index;
    private readonly string[] indices;

    public EstimateArguments(ScriptHost host, EstimatorScript script, SampleFacts facts)
    {
        ScriptFunction function = script.Function;
        Signature signature = host.Describe(function);
        string byThreshold = facts.AtThresholds ? "threshold" : "k";
        index = script.Index == IndexKind.M ? "m" : byThreshold;
        indices = script.Index is null ? [] : IndexArguments(signature, function.Keys);
        if (script.Index is not null && indices.Length == 0)
        {
            string problem = $"{function.Name} has a grid of {index}, but no argument {index} or grid";
            string fix = $"declare one, or define {function.Name} directly in this file, so that tailsim sees that it needs no grid";
            throw host.Fail(new InputException($"{function.File.At(signature.Line)}: {problem}; {fix}"));
        }

        TakesWholeGrid = indices.Contains("grid");
        string[] others = [.. facts.Columns.Except(indices).Except(facts.Numbers.Keys)];
        var available = new ScriptArguments(function)
        {
            Numbers = facts.Numbers,
            Whole = ["x", "status", "weight", .. others, .. TakesWholeGrid ? indices : []],
            Each = TakesWholeGrid ? [] : indices,
        };
        Binding = available.Bind(host) with { GivesOneValue = !TakesWholeGrid };
    }

    public Binding Binding { get; }

    public bool TakesWholeGrid { get; }

    /// <summary>The grid is ascending. The other columns are in the drawn order of the original sample.</summary>
    public void Write(OutgoingPacket packet, RankedSample sample, ReadOnlySpan<double> grid, SampleColumns others)
    {
        foreach (string name in Binding.Whole.Concat(Binding.Each))
        {
            if (indices.Contains(name))
            {
                WriteIndices(packet, name == "grid" ? index : name, sample, grid);
            }
            else
            {
                WriteRows(packet, name, sample, others);
            }
        }
    }

    /// <summary>Whether a returned k or threshold is the grid's in another order, so that the estimates beside it are too.</summary>
    public bool IsReordered(ScriptVector returned, RankedSample sample, ReadOnlySpan<double> grid)
    {
        ReadOnlySpan<double> values = returned.Numbers.Span;
        if (returned.Name is not ("k" or "threshold") || values.Length != grid.Length || values.SequenceEqual(grid))
        {
            return false;
        }

        double[] own = grid.ToArray();
        double[] expected = returned.Name == index ? own : Array.ConvertAll(own, one => Derived(sample, one));
        return !values.SequenceEqual(expected) && values.ToArray().Order().SequenceEqual(expected.Order());
    }

    private static void WriteRows(OutgoingPacket packet, string name, RankedSample sample, SampleColumns others)
    {
        ReadOnlySpan<int> order = sample.DrawnOrder;
        switch (name)
        {
            case "x" or "weight":
                ReadOnlySpan<double> ranked = name == "x" ? sample.Values : sample.Weights;
                Span<double> values = packet.AddVector(VectorKind.Real, order.Length);
                for (int t = 0; t < order.Length; t++)
                {
                    values[t] = ranked[order[t]];
                }

                break;
            case "status":
                ReadOnlySpan<bool> observed = sample.Observed;
                Span<double> status = packet.AddVector(VectorKind.Flag, order.Length);
                for (int t = 0; t < order.Length; t++)
                {
                    status[t] = observed[order[t]] ? 1 : 0;
                }

                break;
            default:
                others.Write(packet, name, sample);
                break;
        }
    }

    /// <summary>The grid's own index, and any other that follows from it and that the function cannot do without.</summary>
    private string[] IndexArguments(Signature signature, ScriptValue.Map keys)
    {
        string[] declared = [.. signature.Names.Except(keys.ByName.Keys)];
        string[] own = [.. declared.Intersect(["grid", index])];
        string derived = index == "k" ? "threshold" : "k";
        bool needsDerived = declared.Contains(derived) && (own.Length == 0 || signature.Required.Contains(derived));
        return needsDerived ? [.. own, derived] : own;
    }

    private void WriteIndices(OutgoingPacket packet, string name, RankedSample sample, ReadOnlySpan<double> grid)
    {
        VectorKind kind = name == "threshold" ? VectorKind.Real : VectorKind.Whole;
        if (name == index)
        {
            packet.AddGrid(kind, grid);
            return;
        }

        Span<double> values = packet.AddVector(kind, grid.Length);
        for (int i = 0; i < grid.Length; i++)
        {
            values[i] = Derived(sample, grid[i]);
        }
    }

    /// <summary>The threshold of a k, or the k of an m or a threshold.</summary>
    private double Derived(RankedSample sample, double own) =>
        index switch
        {
            "k" => own < sample.Values.Length ? sample.Values[(int)own] : double.NaN,
            "m" => EstimatorDefinition.KForBlockSize(sample.Count, (int)own),
            _ => Ranking.CountOver(sample.Values, own),
        };
}
