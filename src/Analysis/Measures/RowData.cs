using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Formulas;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Measures;

/// <summary>The replicates of one row, which a buffer holds at this position.</summary>
internal readonly record struct RowData(SummaryRow Row, RowBuffer Buffer, int Position)
{
    public const string Estimate = "estimate";

    /// <summary>The estimate at the grid's previous index, which the buffer holds just before. Users' formulas cannot name it.</summary>
    public const string Previous = "previous_estimate";

    /// <summary>The names that have a value in each replicate.</summary>
    public static IReadOnlyDictionary<string, Channels> Variables { get; } =
        new Dictionary<string, Channels>
        {
            [Estimate] = Channels.Estimate,
            ["se"] = Channels.StandardError,
            ["lower"] = Channels.Lower,
            ["upper"] = Channels.Upper,
            ["chosen_k"] = Channels.ChosenK,
            ["chosen_threshold"] = Channels.ChosenThreshold,
        };

    /// <summary>What must be stored to evaluate these terms on each replicate.</summary>
    public static Channels ChannelsOf(params IEnumerable<Term> terms) =>
        terms.SelectMany(term => term.Names()).Select(Variables.GetValueOrDefault).Union() | Channels.Estimate;

    /// <summary>Evaluates a term on each replicate. The result is NaN where the estimate is undefined, whatever the term reads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(Term term, Func<string, double> constant, Span<double> results)
    {
        Fill(term, constant, results);
        ReadOnlySpan<double> estimates = Buffer.Estimates(Position);
        for (int i = 0; i < results.Length; i++)
        {
            if (double.IsNaN(estimates[i]))
            {
                results[i] = double.NaN;
            }
        }
    }

    /// <summary>One pass over all replicates for each operation, because a claim may read a hundred million estimates.</summary>
    private void Fill(Term term, Func<string, double> constant, Span<double> results)
    {
        switch (term)
        {
            case Variable { Name: Previous } when Position > 0:
                Buffer.Estimates(Position - 1).CopyTo(results);
                break;
            case Variable variable when Variables.TryGetValue(variable.Name, out Channels channel):
                Buffer.Values(channel, Position).CopyTo(results);
                break;
            case Call { Function.Name: "^", Second: Constant { Value: 2 } } square:
                Fill(square.First, constant, results);
                Apply(Function.Multiply, results, results);
                break;
            case Call call:
                double[] second = ArrayPool<double>.Shared.Rent(results.Length);
                Fill(call.First, constant, results);
                Fill(call.Second ?? new Constant(0), constant, second.AsSpan(0, results.Length));
                Apply(call.Function, results, second);
                ArrayPool<double>.Shared.Return(second);
                break;
            default:
                results.Fill(term.Evaluate(constant));
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply(Function function, Span<double> first, ReadOnlySpan<double> second)
    {
        // The standard measures use these two operations, so they get vectors.
        bool subtracts = function == Function.Subtract;
        Span<Vector256<double>> vectors = subtracts || function == Function.Multiply ? first.Vectors() : [];
        ReadOnlySpan<Vector256<double>> others = second.Vectors();
        for (int i = 0; i < vectors.Length; i++)
        {
            vectors[i] = subtracts ? vectors[i] - others[i] : vectors[i] * others[i];
        }

        for (int i = vectors.Length * Elementary.Lanes; i < first.Length; i++)
        {
            first[i] = function.Apply!(first[i], second[i]);
        }
    }
}
