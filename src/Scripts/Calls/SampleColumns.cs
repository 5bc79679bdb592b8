using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;
using Tailsim.Scripts.Processes;

namespace Tailsim.Scripts.Calls;

/// <summary>The other columns that a script population returned with a sample, in its drawn order.</summary>
internal sealed class SampleColumns(IReadOnlyList<Column> columns, RankedSample sample)
{
    private int[]? drawOfRank;

    public static SampleColumns None { get; } = new([], new RankedSample());

    public IEnumerable<string> Names => columns.Select(column => column.Name);

    /// <summary>Writes a column for the rows of the sample, or of a resample of it.</summary>
    public void Write(Request request, string name, RankedSample rows)
    {
        Column column = columns.First(one => one.Name == name);
        Span<double> numbers = request.AddColumn(column.Kind, rows.Count);
        for (int t = 0; t < rows.Count; t++)
        {
            int draw = t;
            if (rows.ResampledRanks is { } ranks)
            {
                drawOfRank ??= Ranking.Invert(sample.DrawnOrder.ToArray());
                draw = drawOfRank[ranks[rows.DrawnOrder[t]]];
            }

            if (column.IsNumeric)
            {
                numbers[t] = column.Numbers.Span[draw];
            }
            else
            {
                request.Add(column.Texts.Span[draw]);
            }
        }
    }
}
