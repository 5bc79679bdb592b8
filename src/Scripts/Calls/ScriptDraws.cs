using Tailsim.Distributions.Draws;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Calls;

/// <summary>A sample as a script drew it, in its order. It is valid until the next is drawn.</summary>
internal sealed record DrawnSample(ReadOnlyMemory<double> Values)
{
    /// <summary>Its column <c>status</c>; null if there is none.</summary>
    public bool[]? Observed { get; init; }

    /// <summary>Its column <c>weight</c>; null if there is none.</summary>
    public double[]? Weights { get; init; }

    public IReadOnlyList<ScriptVector> Others { get; init; } = [];

    /// <summary>A copy that stays valid after the next draw.</summary>
    public DrawnSample Copy() =>
        this with { Values = Values.ToArray(), Others = [.. Others.Select(other => other with { Numbers = other.Numbers.ToArray() })] };

    public bool IsSameAs(DrawnSample other)
    {
        static bool AreSame(ScriptVector a, ScriptVector b) =>
            a.Numbers.Span.SequenceEqual(b.Numbers.Span) && a.Texts.Span.SequenceEqual(b.Texts.Span);
        return Values.Span.SequenceEqual(other.Values.Span)
            && Observed.AsSpan().SequenceEqual(other.Observed)
            && Weights.AsSpan().SequenceEqual(other.Weights)
            && Others.Count == other.Others.Count
            && Others.Zip(other.Others, AreSame).All(same => same);
    }
}

/// <summary>
/// Draws samples of n values with a script's function. An error stops the run: leaving samples out would bias it. One per thread.
/// </summary>
internal sealed class ScriptDraws(ScriptHost host, ScriptFunction function, int n, UInt128 key, Func<int, CallSite> siteOf)
{
    private const string Wanted = "return the values, or columns with x among them";

    private readonly Batch batch = new(host, function, siteOf);
    private readonly Binding binding = Bind(host, function, n);
    private string? columnNames;
    private int next;
    private int end;

    /// <summary>The warnings of the last draw.</summary>
    public List<ScriptMessage> Warnings { get; } = [];

    /// <summary>Throws if the function cannot be loaded or called.</summary>
    public static Binding Bind(ScriptHost host, ScriptFunction function, int n) =>
        new ScriptArguments(function) { Numbers = new() { ["n"] = n } }.Bind(host);

    /// <summary>
    /// Replicates are drawn in batches if they are asked for in order; none from <paramref name="limit"/> on is drawn ahead.
    /// </summary>
    public DrawnSample Draw(int replicate, int limit)
    {
        if (replicate != next || next == end)
        {
            DrawAhead(replicate, Math.Clamp(limit - replicate, 1, Math.Min(batch.Capacity, Batch.CapacityFor(sizeof(double) * (long)n))));
        }

        next++;
        Warnings.Clear();
        List<ScriptVector> result = batch.NextResult(Warnings);
        if (result.Count == 0)
        {
            ScriptMessage error = Warnings.Find(message => message.IsError);
            throw batch.Refuse($"failed: {error.Text}", "a population must give a sample every time", error.Line);
        }

        return Read(result);
    }

    private void DrawAhead(int first, int count)
    {
        for (; next < end; next++)
        {
            batch.NextResult(Warnings);
        }

        for (int replicate = first; replicate < first + count; replicate++)
        {
            batch.AddSample(new SampleSeed(key, replicate), callCount: 1);
        }

        batch.Send(binding);
        next = first;
        end = first + count;
    }

    private DrawnSample Read(List<ScriptVector> result)
    {
        string names = string.Join(", ", result.Select(column => column.Name).Order(StringComparer.Ordinal));
        columnNames ??= names;
        if (names != columnNames)
        {
            throw batch.Refuse(
                $"returned the columns ({names}), after ({columnNames}) on another sample", "return the same ones each time"
            );
        }

        foreach (ScriptVector column in result.Where(column => column.Kind == VectorKind.Other || column.Length != n))
        {
            string shape = column.Kind == VectorKind.Text ? Numbers.Count(column.Length, "text") : column.Shape;
            string fix = column.Kind == VectorKind.Other ? Wanted : $"return n = {Numbers.Count(n)}";
            throw batch.Refuse($"returned {shape}{(column.Name.Length > 0 ? $" as {column.Name}" : "")}", fix);
        }

        ReadOnlyMemory<double>? values = Checked(result, names.Length == 0 ? "" : "x", double.IsFinite, "finite numbers");
        ReadOnlyMemory<double>? status = Checked(result, "status", value => value is 0 or 1, "1 (observed) or 0 (censored)");
        ReadOnlyMemory<double>? weights = Checked(result, "weight", value => double.IsFinite(value) && value > 0, "numbers above 0");
        return new DrawnSample(values ?? throw batch.Refuse($"returned the columns ({names}) and no x", Wanted))
        {
            Observed = status is null ? null : Array.ConvertAll(status.Value.ToArray(), value => value == 1),
            Weights = weights?.ToArray(),
            Others = [.. result.Where(column => column.Name is not ("" or "x" or "status" or "weight")).Select(AsSendable)],
        };
    }

    /// <summary>NumPy's integers and flags have no NA.</summary>
    private static ScriptVector AsSendable(ScriptVector column) =>
        column.Numbers.Span.Contains(double.NaN) ? column with { Kind = VectorKind.Real } : column;

    private ReadOnlyMemory<double>? Checked(List<ScriptVector> result, string name, Func<double, bool> isAllowed, string allowed)
    {
        int position = result.FindIndex(column => column.Name == name);
        if (position < 0)
        {
            return null;
        }

        string what = name.Length == 0 ? "its values" : name;
        ScriptVector found = result[position];
        if (!found.IsNumeric)
        {
            throw batch.Refuse($"returned text as {what}", $"return {allowed}");
        }

        foreach (double value in found.Numbers.Span)
        {
            if (!isAllowed(value))
            {
                throw batch.Refuse(
                    $"returned {(double.IsNaN(value) ? "NA or NaN" : Numbers.Short(value))} among {what}", $"return {allowed}"
                );
            }
        }

        return found.Numbers;
    }
}
