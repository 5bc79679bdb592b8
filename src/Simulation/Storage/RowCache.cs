using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>
/// Reads rows one or two at a time, for callers that go along a grid. Reading a short row opens every block for a few bytes, so its
/// neighbours are read with it and kept for a while. One per thread.
/// </summary>
internal sealed class RowCache(StoredRun run)
{
    public const int MaxBytes = MaxRowGroups * ValuesInGroup * sizeof(double);

    private const int MaxRowGroups = 8;
    private const int ValuesInGroup = 1 << 15;

    // The cached runs of rows, with the most recently used last.
    private readonly List<RowGroup> groups = [];

    /// <summary>As <see cref="StoredRun.Read"/>.</summary>
    public void Read(EstimatorRecord estimator, int positionInGrid, int rows, Channels channels, RowBuffer buffer)
    {
        StoredEstimates estimates = run[estimator];
        int row = run.RowOf(estimator, positionInGrid);
        int rowsInGroup = ValuesInGroup / estimates.Setting.Replicates / channels.Count();
        if (rowsInGroup <= rows || row % rowsInGroup + rows > rowsInGroup)
        {
            estimates.Read(row, rows, channels, buffer);
            return;
        }

        int firstRow = row - row % rowsInGroup;
        RowGroup? group = groups.Find(one => one.Estimates == estimates && one.FirstRow == firstRow && one.Channels == channels);
        if (group is null)
        {
            group = new RowGroup(estimates, firstRow, channels, SpareBuffer());
            estimates.Read(firstRow, Math.Min(rowsInGroup, estimates.Estimator.Points.Count - firstRow), channels, group.Rows);
        }

        groups.Remove(group);
        groups.Add(group);
        buffer.CopyFrom(group.Rows, row - firstRow, rows);
    }

    private RowBuffer SpareBuffer()
    {
        if (groups.Count < MaxRowGroups)
        {
            return new RowBuffer();
        }

        RowBuffer oldest = groups[0].Rows;
        groups.RemoveAt(0);
        return oldest;
    }

    private sealed record RowGroup(StoredEstimates Estimates, int FirstRow, Channels Channels, RowBuffer Rows);
}
