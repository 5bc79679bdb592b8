using Tailsim.Analysis.Selections;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Requests;

/// <summary>One entry of <c>tables</c>.</summary>
internal sealed record TableRequest(string Name, IReadOnlyList<string> RowKeys, IReadOnlyList<ColumnRequest> Columns)
{
    public string Title { get; init; } = "";

    public RowSelection Where { get; init; } = RowSelection.All;

    /// <summary>What to call keys in the headings.</summary>
    public IReadOnlyDictionary<string, string> KeyLabels { get; init; } = new Dictionary<string, string>();
}

/// <summary>The value is a formula, or the name of one of a setting's texts.</summary>
internal sealed record ColumnRequest(Place Place, string Heading, Formula Value)
{
    /// <summary>The heading for people, where <see cref="Heading"/> is for CSV.</summary>
    public string Title { get; init; } = Heading;

    public RowSelection Where { get; init; } = RowSelection.All;

    /// <summary>The rows whose value divides this column's.</summary>
    public RowSelection? RelativeTo { get; init; }
}
