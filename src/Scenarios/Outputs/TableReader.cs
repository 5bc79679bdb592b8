using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Requests;
using Tailsim.Formulas;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads one entry of <c>tables</c>.</summary>
internal sealed class TableReader(KnownNames known)
{
    private readonly SelectionReader selections = new(known);

    public TableRequest Read(Mapping table, string name)
    {
        IReadOnlyList<string> rowKeys = known.ReadKeys(table["rows"]) ?? [];
        HashSet<string> headings = [.. rowKeys];
        List<ColumnRequest> columns = [];
        foreach (Mapping column in table["columns"].AsList().Select(node => node.AsSectionOr(ExhibitGrammar.Column, "value")))
        {
            string? label = column["label"]?.AsLabel("label");
            string suffix = column["relative-to"] is null ? "" : " ratio";
            string heading = label ?? $"{column["value"]}{suffix}";
            if (!headings.Add(heading))
            {
                column.Fail($"two columns are headed '{heading}'; give this one a label of its own");
            }

            columns.Add(ReadColumn(column, heading) with { Title = label ?? KeyNames.OfFormula($"{column["value"]}") + suffix });
        }

        return new TableRequest(name, rowKeys, columns)
        {
            Title = table.OptionalText("title") ?? "",
            Where = selections.Read(table["where"]),
            KeyLabels = known.ReadKeyLabels(table["key-labels"]),
        };
    }

    /// <summary>A mistaken value is read as 0, so that the column's selections are still checked.</summary>
    private ColumnRequest ReadColumn(Mapping column, string heading)
    {
        Node? value = column["value"];
        Formula? formula = value is null ? null : FormulaReader.Read(value, "a column's value", [.. known.Values, .. Facts.TextNames]);
        return new ColumnRequest((value ?? column).Place, heading, formula ?? Formula.Of("0"))
        {
            Where = selections.Read(column["where"]),
            RelativeTo = column["relative-to"] is { } other ? selections.Read(other) : null,
        };
    }
}
