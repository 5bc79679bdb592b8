using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>
/// Refuses a row of a fixed-width file whose cell stands outside its column. A blank cell and a name of two words leave the number
/// of cells right, and put another in the used one's place.
/// </summary>
internal sealed class Alignment
{
    private const int MostModels = 20;

    private readonly DataTable table;
    private readonly Column column;
    private readonly bool isPadded;

    // Rows in which the cell stands where most do. There are none unless the file is of fixed width.
    private readonly SpacedLine[] models = [];

    public Alignment(DataTable table, Column column)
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
            models = [.. rows.Where(row => row.Edges(column.Position).Contains(usual)).Take(MostModels)];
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

    /// <summary>Where every column has its name, a row can make up for a blank cell only by a cell of two words.</summary>
    private bool Contradicts(SpacedLine line, SpacedLine model) =>
        !line.CouldShareFormat(model) && (!table.Layout.HeaderFits || line.MayHaveSplitCell || model.MayHaveSplitCell);

    /// <summary>All the rows may be out alike. Headers are often set loosely, so only a name right over another cell counts.</summary>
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
