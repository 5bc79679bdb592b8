using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>
/// Reads rows one or two at a time, for those who go along a grid. Reading a short row opens every block for a few bytes, so its
/// neighbours are read with it and kept for a while. One per thread.
/// </summary>
internal sealed class RowCache(StoredRun run)
{
    public const int MaxBytes = MaxStretches * ValuesInStretch * sizeof(double);

    private const int MaxStretches = 8;
    private const int ValuesInStretch = 1 << 15;

    // The one that was used last comes last.
    private readonly List<Stretch> stretches = [];

    /// <summary>As <see cref="StoredRun.Read"/>.</summary>
    public void Read(EstimatorRecord estimator, int positionInGrid, int rows, Channels channels, RowBuffer buffer)
    {
        StoredEstimates estimates = run[estimator];
        int row = run.RowOf(estimator, positionInGrid);
        int rowsInStretch = ValuesInStretch / estimates.Setting.Replicates / channels.Count();
        if (rowsInStretch <= rows || row % rowsInStretch + rows > rowsInStretch)
        {
            estimates.Read(row, rows, channels, buffer);
            return;
        }

        int firstRow = row - row % rowsInStretch;
        Stretch? stretch = stretches.Find(one => one.Estimates == estimates && one.FirstRow == firstRow && one.Channels == channels);
        if (stretch is null)
        {
            stretch = new Stretch(estimates, firstRow, channels, SpareBuffer());
            estimates.Read(firstRow, Math.Min(rowsInStretch, estimates.Estimator.Points.Count - firstRow), channels, stretch.Rows);
        }

        stretches.Remove(stretch);
        stretches.Add(stretch);
        buffer.CopyFrom(stretch.Rows, row - firstRow, rows);
    }

    private RowBuffer SpareBuffer()
    {
        if (stretches.Count < MaxStretches)
        {
            return new RowBuffer();
        }

        RowBuffer oldest = stretches[0].Rows;
        stretches.RemoveAt(0);
        return oldest;
    }

    private sealed record Stretch(StoredEstimates Estimates, int FirstRow, Channels Channels, RowBuffer Rows);
}
