using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>The value that a measure has for a perfect estimator. Figures draw it as a reference line.</summary>
internal enum Ideal
{
    None,
    Truth,
    Zero,
    Level,
}

/// <summary>
/// A number that summarises the replicates of one row: a formula over their means, medians, standard deviations and quantiles.
/// Its value, each replicate's influence on it and the channels that it reads all follow from the formula.
/// </summary>
/// <param name="name">Its column in the summary.</param>
/// <param name="formula">It may also name constants of the row, and the parts.</param>
/// <param name="parts">The other measures that the formula names.</param>
internal sealed class Measure(string name, Formula formula, params IReadOnlyList<Measure> parts)
{
    public string Name { get; } = name;

    public Formula Formula { get; } = formula;

    public IReadOnlyList<Measure> Parts { get; } = parts;

    /// <summary>The calls of mean, median, sd and quantile, also those of the parts. None if it needs no simulation.</summary>
    public IReadOnlyList<Call> Aggregates { get; } = [.. formula.Root.OwnCalls().Union(parts.SelectMany(part => part.Aggregates))];

    /// <summary>What must be stored of each replicate.</summary>
    public Channels Channels { get; } = parts.Select(part => part.Channels).Union() | RowData.ChannelsOf(formula.Root.OwnCalls());

    /// <summary>Whether it also reads the estimates at the grid's previous index.</summary>
    public bool ReadsPreviousRow { get; } =
        parts.Any(part => part.ReadsPreviousRow) || formula.Root.OwnCalls().Any(call => call.Names().Contains(RowData.Previous));

    /// <summary>An upper estimate of a thread's memory: the channels, two copies of each aggregate's terms, and the influences.</summary>
    public int BytesPerReplicate => sizeof(double) * ((ReadsPreviousRow ? 2 : 1) * Channels.Count() + 2 * Aggregates.Count + 1);

    /// <summary>Its Monte Carlo error, as a formula in the summary's columns.</summary>
    public Formula Error
    {
        get => field ??= Formula.Of($"{Name}_mcse");
        init;
    }

    /// <summary>Its name in a sentence, after "the". Null for a user's measure.</summary>
    public string? Noun { get; init; }

    /// <summary>The title of an axis.</summary>
    public string Title { get; init; } = name;

    public Ideal Ideal { get; init; }

    /// <summary>Whether it is like the MSE: positive, and with a small Monte Carlo error when its value comes out small.</summary>
    public bool IsLoss { get; init; } = IsMeanOfLosses(formula.Root is Call { Function.Name: "sqrt" } root ? root.First : formula.Root);

    /// <summary>Its value, given those of its aggregates. The parts take their constants from the row.</summary>
    public double Evaluate(SummaryRow row, Func<string, double> constant, Func<Call, double> aggregate)
    {
        double Value(string used) =>
            Parts.FirstOrDefault(part => part.Name == used)?.Evaluate(row, row.Constant, aggregate) ?? constant(used);
        return Formula.Root.Evaluate(Value, aggregate);
    }

    private static bool IsMeanOfLosses(Term term) =>
        term
            is Call
        {
            Function.Name: "mean",
            First: Call { Function.Name: "abs" } or Call { Function.Name: "^", Second: Constant { Value: 2 } },
        };
}
