using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Exhibits.Layout;

/// <summary>Which keys tell a part's lines apart and which its panels: those asked for, and any more that its rows need.</summary>
internal sealed class Arrangement(PartRequest part, IReadOnlyList<SummaryRow> rows)
{
    private readonly List<string> lineKeys = [.. part.LineKeys ?? []];
    private readonly List<string> panelKeys = [.. part.PanelKeys ?? []];

    public IReadOnlyList<string> LineKeys => lineKeys;

    public IReadOnlyList<string> PanelKeys => panelKeys;

    /// <summary>The rows of each panel.</summary>
    public SummaryRow[][] Panels() => rows.NestBy(panelKeys).SplitBy(panelKeys);

    /// <summary>Adds to the panel or line keys any of these keys that would otherwise put two rows at one point of one line.</summary>
    public void Separate(IEnumerable<string> keys, Func<SummaryRow, double> position, Func<string, bool> prefersPanels)
    {
        // k comes last, so that m is preferred to a k that is derived from it.
        string[] candidates = [.. keys.OrderBy(key => key == "k").Except(lineKeys).Except(panelKeys)];
        foreach (string key in candidates)
        {
            string[] used = [.. lineKeys, .. panelKeys];
            if (rows.GroupBy(row => (row.Coordinates(used), position(row))).Any(together => together.DifferIn(key)))
            {
                List<string> chosen = part.PanelKeys is null && prefersPanels(key) ? panelKeys : lineKeys;
                chosen.Add(key);
            }
        }
    }

    /// <summary>Reports a part with more panels than there is room for, or with too many lines in one.</summary>
    public bool Fits(SummaryRow[][] panels, int room)
    {
        if (panels.Length * part.Ys.Count <= room && panels.All(panel => panel.SplitBy(lineKeys).Length <= Limits.LinesInPanel))
        {
            return true;
        }

        part.Place.Fail(
            $"a figure may have at most {Limits.Panels} panels of {Limits.LinesInPanel} lines; "
                + "select fewer rows with where, or put a varied key on x"
        );
        return false;
    }

    /// <summary>The keys that label and colour the lines: the given one if no other varies.</summary>
    public string[] LabelKeys(string defaultKey) => [.. lineKeys.Where(rows.DifferIn).DefaultIfEmpty(defaultKey)];

    /// <summary>The lines of one panel, in the order of their colours.</summary>
    public Line[] Lines(SummaryRow[] panel, LineLooks looks, string defaultKey)
    {
        string[] keys = LabelKeys(defaultKey);
        Line LineOf(SummaryRow[] line) => new(line, looks.Label(line[0], keys), looks.Style(line[0], keys));
        return [.. panel.SplitBy(lineKeys).Select(LineOf).OrderBy(line => line.Style.ColorSlot)];
    }

    /// <summary>What stands above a panel. A part without a title names its one case only if other parts show other cases.</summary>
    public string Heading(SummaryRow row, LineLooks looks)
    {
        bool namesCase = part.Title is null && looks.HasSeveralCases && !rows.DifferIn("case");
        return Titles.Join(part.Title, looks.Describe(row, namesCase ? panelKeys.Prepend("case").Distinct() : panelKeys));
    }

    /// <summary>How many panels belong side by side: one for each measure, or else for each value of the last key.</summary>
    public int Across()
    {
        if (part.Ys.Count > 1 || panelKeys.Count < 2)
        {
            return part.Ys.Count;
        }

        int values = rows.CountValues(panelKeys[^1]);
        return values <= 4 ? values : 1;
    }
}
