using Tailsim.Data.Layout;

namespace Tailsim.Data.Reading;

/// <summary>The columns that are read. Those not asked for are null.</summary>
internal sealed record UsedColumns(FileColumn Values, FileColumn? Status, FileColumn? Weight, FileColumn? Count, FileColumn? Block)
{
    public FileColumn[] All { get; } = [.. new[] { Values, Status, Weight, Count, Block }.OfType<FileColumn>()];

    public static UsedColumns Find(DataTable table, DataOptions options)
    {
        var search = new ColumnSearch(table);
        FileColumn? IfAsked(string? column) => column is null ? null : search.Find(column);
        var columns = new UsedColumns(
            search.Values(options.Column),
            IfAsked(options.Status),
            IfAsked(options.Weight),
            IfAsked(options.Count),
            IfAsked(options.Block)
        );
        if (columns.All.Distinct().Count() < columns.All.Length)
        {
            throw new InputException(
                $"{table.Name}: one column is named for two purposes; give each of the flags for columns a different one"
            );
        }

        return columns;
    }
}
