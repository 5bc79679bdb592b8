using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;
using Tailsim.Scripts.Processes;

namespace Tailsim.Scripts.Calls;

/// <summary>The other columns that a script population returned with a sample, in its drawn order.</summary>
internal sealed class SampleColumns(IReadOnlyList<ScriptVector> columns, RankedSample sample)
{
    private int[]? drawOfRank;

    public static SampleColumns None { get; } = new([], new RankedSample());

    public IEnumerable<string> Names => columns.Select(column => column.Name);

    /// <summary>Writes a column for the rows of the sample, or of a resample of it.</summary>
    public void Write(OutgoingPacket packet, string name, RankedSample rows)
    {
        ScriptVector column = columns.First(one => one.Name == name);
        Span<double> numbers = packet.AddVector(column.Kind, rows.Count);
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
                packet.Add(column.Texts.Span[draw]);
            }
        }
    }
}
