using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>
/// Refuses a row of a fixed-width file whose used cell is outside its column. A row with a blank cell and a name of two words has the right
/// number of cells, so without this check the wrong cell would be read.
/// </summary>
internal sealed class Alignment
{
    private const int MaxModels = 20;

    private readonly DataTable table;
    private readonly FileColumn column;
    private readonly bool isPadded;

    // Rows that have the cell in its usual position. There are none unless the file is of fixed width.
    private readonly SpacedLine[] models = [];

    public Alignment(DataTable table, FileColumn column)
    {
        this.table = table;
        this.column = column;
        FileLayout layout = table.Layout;
        SpacedLine[] rows = [.. layout.Rows.Select(row => new SpacedLine(row)).Where(row => row.HasPlaces(layout.Width))];
        if (rows.Length == 0)
        {
            return;
        }

        isPadded = layout.Rows.Any(row => row.HasRunOfSpaces);
        var rowsWith = rows.SelectMany(row => Enumerable.Range(0, layout.Width).SelectMany(row.Edges)).CountBy(edge => edge).ToDictionary();
        Edge usual = rows.SelectMany(row => row.Edges(column.Position)).MaxBy(edge => rowsWith[edge]);
        if (2 * rowsWith[usual] >= rows.Length)
        {
            models = [.. rows.Where(row => row.Edges(column.Position).Contains(usual)).Take(MaxModels)];
            CheckHeader();
        }
    }

    public void Check(SpacedRows row)
    {
        if (models.Length == 0 || models[0].Overlaps(column.Position, row.Place(column.Position)) || !(isPadded || row.HasRunOfSpaces))
        {
            return;
        }

        var line = new SpacedLine(row.ToRecord());
        if (line.HasPlaces(table.Layout.Width) && Array.Find(models, model => Contradicts(line, model)) is { } other)
        {
            throw Refusal(line, other);
        }
    }

    /// <summary>True if two rows cannot have the same columns. If the header fits, that needs a cell of two words in one of them.</summary>
    private bool Contradicts(SpacedLine line, SpacedLine model) =>
        !line.CouldShareFormat(model) && (!table.Layout.HeaderFits || line.MayHaveSplitCell || model.MayHaveSplitCell);

    /// <summary>
    /// Refuses a file whose rows are all shifted alike. Headers are often loose, so the name must line up with another cell.
    /// </summary>
    private void CheckHeader()
    {
        if (table.Layout is not { Header: { HasRunOfSpaces: true } names, HasRowNames: false } layout)
        {
            return;
        }

        var header = new SpacedLine(names);
        int at = column.Position;
        bool IsUnderName(SpacedLine row, int position) => row.Edges(position).Intersect(header.Edges(at)).Any();
        bool IsOut(SpacedLine row) =>
            row.MayHaveSplitCell
            && !header.Overlaps(at, row.Place(at))
            && !header.CouldShareFormat(row)
            && Enumerable.Range(0, layout.Width).Any(position => IsUnderName(row, position));
        if (header.HasPlaces(layout.Width) && models.All(IsOut))
        {
            throw Refusal(models[0], header);
        }
    }

    private InputException Refusal(SpacedLine line, SpacedLine model) =>
        new(
            $"{table.Name}:{line.Row.Line}: {CellText.Quote(line.Row[column.Position])} would be read as {column.Title}, but it does not "
                + $"line up with {CellText.Quote(model.Row[column.Position])} on line {model.Row.Line}; "
                + "write NA in each blank cell and put quotes around cells that hold a space, or save the table as CSV"
        );
}
