using System.IO.Compression;
using System.Text.Json;
using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Layout;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Pages;

/// <summary>A summary as explorer.js reads it: rounded numbers in compressed JSON. In base 64, no label can be read as markup.</summary>
internal sealed class ExplorerData(SummaryTable summary, Utf8JsonWriter json)
{
    // A larger summary is shown at every second, third, … index.
    private const int MaxRows = 10_000;

    private readonly SummaryRow[][] curves = summary.Rows.SplitByEstimator();
    private readonly int stride = (summary.Rows.Count + MaxRows - 1) / MaxRows;

    /// <summary>Null if the curves alone are too many.</summary>
    public static string? Pack(SummaryTable summary)
    {
        if (summary.Best.Count > MaxRows)
        {
            return null;
        }

        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
        using (var json = new Utf8JsonWriter(zip))
        {
            new ExplorerData(summary, json).Write();
        }

        return Convert.ToBase64String(packed.ToArray());
    }

    /// <summary>Four significant digits, or as many as the error leaves meaningful.</summary>
    private static int DigitsOf(double value, double error) =>
        error > 0 && double.IsFinite(value / error) ? (int)Math.Clamp(Math.Log10(Math.Abs(value / error)) + 2.5, 4, 12) : 4;

    private void Write()
    {
        bool IsKnown(Measure measure) => summary.Rows.Any(row => double.IsFinite(summary.Value(row, measure.Name)));
        Measure[] measures = [.. summary.Measures.InSummary.Where(IsKnown).DefaultIfEmpty(StandardMeasures.Find("mean")!)];
        List<string> labels = [.. curves.Select(curve => curve[0].Estimator.Label).Distinct()];
        Dictionary<SettingRecord, int> settings = summary.Settings.Index().ToDictionary(one => one.Item, one => one.Index);
        json.WriteStartObject();
        json.WriteBoolean("isThinned", stride > 1);
        json.WriteString("bestBy", RowWords.OfMeasure(summary.Measures.Best.Name));
        json.WriteNumber("firstMeasure", Math.Max(0, Array.IndexOf(measures, summary.Measures.Best)));
        WriteTexts("estimators", labels.Select(summary.Names.Of));
        WriteObjects("measures", measures, WriteMeasure);
        WriteObjects("axes", AxisKeys(), WriteAxis);
        WriteObjects("curves", curves, curve =>
        {
            json.WriteNumber("setting", settings[curve[0].Setting]);
            json.WriteNumber("estimator", labels.IndexOf(curve[0].Estimator.Label));
            WriteCurve(curve, measures);
        });
        json.WriteEndObject();
    }

    private void WriteMeasure(Measure measure)
    {
        json.WriteString("key", measure.Name);
        json.WriteString("label", measure.Title);
    }

    /// <summary>The indices that have a grid, and then the keys in which settings differ.</summary>
    private IEnumerable<string> AxisKeys() =>
        curves.Where(rows => rows.Length > 1).Select(rows => rows[0].IndexKey).Union(summary.DistinguishingKeys()).DefaultIfEmpty("case");

    /// <summary>For each setting: the case under which it is shown along this key, and unless that is an index, its position.</summary>
    private void WriteAxis(string key)
    {
        SummaryRow[] settings = [.. curves.Select(curve => curve[0]).DistinctBy(row => row.Setting)];
        string[] otherKeys = [.. summary.DistinguishingKeys().Except([key])];
        json.WriteString("key", key);
        json.WriteString("label", Titles.OfKey(key, summary.Rows));
        WriteTexts("cases", settings.Select(row => summary.InWords(row, otherKeys)));
        if (RowCondition.IndexKeys.Contains(key))
        {
            return;
        }

        if (key != "case" && settings.All(row => row.Coordinate(key) == "" || double.IsFinite(row.Constant(key))))
        {
            WriteNumbers("positions", settings, row => Numbers.Short(row.Constant(key), 6));
        }
        else
        {
            WriteTexts("positions", settings.Select(row => row.Label(key)));
        }
    }

    private void WriteCurve(SummaryRow[] curve, Measure[] measures)
    {
        string Rounded(SummaryRow row, Measure measure) =>
            Numbers.Short(summary.Value(row, measure.Name), DigitsOf(summary.Value(row, measure.Name), summary.Value(row, measure.Error)));

        IReadOnlySet<SummaryRow> best = summary.Best;
        SummaryRow[] rows = [.. curve.Where((row, i) => i % stride == 0 || best.Contains(row)).OrderBy(row => row.Constant(row.IndexKey))];
        json.WriteNumber("best", Array.FindIndex(rows, best.Contains));
        json.WriteString("index", rows[0].IsAuto ? null : rows[0].IndexKey);
        foreach (string key in RowCondition.IndexKeys.Where(key => !double.IsNaN(rows[0].Constant(key))))
        {
            WriteNumbers(key, rows, row => Numbers.Short(row.Constant(key), 6));
        }

        WriteNumbers("undefined", rows, row => Numbers.Short(summary.Value(row, "undefined")));
        WriteObjects("measures", measures, measure =>
        {
            WriteNumbers("values", rows, row => Rounded(row, measure));
            WriteNumbers("errors", rows, row => Numbers.Short(summary.Value(row, measure.Error), 2));
        });
    }

    private void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeKeys)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeKeys(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteTexts(string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>JSON has no NaN and no infinity, so they are null.</summary>
    private void WriteNumbers(string name, SummaryRow[] rows, Func<SummaryRow, string> text)
    {
        IEnumerable<string> numbers = rows.Select(text).Select(number => number is "" or "Inf" or "-Inf" ? "null" : number);
        json.WritePropertyName(name);
        json.WriteRawValue($"[{string.Join(',', numbers)}]", skipInputValidation: true);
    }
}
