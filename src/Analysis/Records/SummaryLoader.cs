using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Estimators;
using Tailsim.Files;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Records;

/// <summary>Reads a stored summary back. Rows are found by their keys, so the files may be sorted. Other changes are refused.</summary>
internal sealed class SummaryLoader(string folder, RunRecord record, MeasureSet measures)
{
    private readonly string[] ownerKeys = ["case", .. record.Settings.SelectMany(setting => setting.Varied.Keys).Distinct(), "estimator"];

    /// <summary>The test is applied to the rows of an estimator that has no checksum.</summary>
    public SummaryTable Load(Func<SummaryRow, SummaryTable, bool> looksUnchanged)
    {
        ILookup<string, StoredRow> measured = Read(SummaryFiles.Summary, measures.Columns);
        ILookup<string, StoredRow> firsts = Read(SummaryFiles.FirstReplicate, [SummaryFiles.EstimateColumn]);
        List<SummaryRow> rows = [];
        List<RowValues> values = [];
        foreach ((SettingRecord setting, EstimatorRecord estimator) in record.Settings.SelectMany(one => one.Estimators, ValueTuple.Create))
        {
            var owner = new SummaryRow(0, setting, estimator, default);
            Dictionary<GridPoint, double[]> byPoint = RowsOf(owner, measured, SummaryFiles.Summary);
            foreach ((int i, (GridPoint point, double[] first)) in RowsOf(owner, firsts, SummaryFiles.FirstReplicate).Index())
            {
                double[] columns = byPoint.GetValueOrDefault(point) ?? throw Changed(SummaryFiles.Summary, owner);
                rows.Add(new SummaryRow(rows.Count, setting, estimator, point) { PositionInGrid = i, Truth = columns[0] });
                values.Add(new RowValues(columns, first[0]));
            }
        }

        if (measured.Count > record.Settings.Sum(setting => setting.Estimators.Count))
        {
            throw Refusal(SummaryFiles.Summary, "it has rows that the run did not write");
        }

        var summary = new SummaryTable(rows, measures) { Values = values };
        bool IsChanged(SummaryRow[] own) =>
            own[0].Estimator.Checksum is { } checksum
                ? checksum != SummaryChecksum.Of(own, summary)
                : !own.All(row => looksUnchanged(row, summary));
        if (Array.Find(rows.SplitByEstimator(), IsChanged) is [var changed, ..])
        {
            throw Refusal(
                SummaryFiles.Summary,
                $"the numbers of {changed.Estimator.Label} ({changed.Setting}), here or in {SummaryFiles.FirstReplicate}, were changed "
                    + "since the run, perhaps rounded by a spreadsheet"
            );
        }

        return summary;
    }

    private static StoredRow Parse(string[] cells, int owners, bool hasThreshold)
    {
        double[] numbers = Array.ConvertAll(cells[owners..], cell => Numbers.FromExact(cell));
        static int? Whole(double value) => double.IsNaN(value) ? null : (int)value;
        double? threshold = hasThreshold && !double.IsNaN(numbers[2]) ? numbers[2] : null;
        var point = new GridPoint(Whole(numbers[0]), Whole(numbers[1])) { Threshold = threshold };
        return new StoredRow(string.Join('\n', cells[..owners]), point, numbers[(hasThreshold ? 3 : 2)..]);
    }

    private ILookup<string, StoredRow> Read(string file, IReadOnlyList<string> columns)
    {
        string path = Path.Combine(folder, file);
        try
        {
            bool hasThreshold = File.ReadLines(path).FirstOrDefault("").Split(',').Any(name => name.Trim('"') == SummaryRow.ThresholdKey);
            IReadOnlyList<string> keys = SummaryTable.KeysOf(ownerKeys[1..^1], hasThreshold);
            return Csv.Read(path, [.. keys, .. columns])
                .Select(cells => Parse(cells, ownerKeys.Length, hasThreshold))
                .ToLookup(row => row.Owner);
        }
        catch (FileNotFoundException)
        {
            throw Refusal(file, "it is missing");
        }
        catch (Exception error) when (error is InvalidDataException or FormatException or KeyNotFoundException)
        {
            throw Refusal(file, "its columns or cells are not as they were written");
        }
    }

    /// <summary>The rows of the owner's estimator, in the order of the file.</summary>
    private Dictionary<GridPoint, double[]> RowsOf(SummaryRow owner, ILookup<string, StoredRow> all, string file)
    {
        StoredRow[] own = [.. all[string.Join('\n', ownerKeys.Select(key => Csv.AsText(owner.Coordinate(key))))]];
        if (own.Length != owner.Estimator.Rows || own.DistinctBy(row => row.Point).Count() != own.Length)
        {
            throw Changed(file, owner);
        }

        return own.ToDictionary(row => row.Point, row => row.Values);
    }

    private InputException Changed(string file, SummaryRow owner) =>
        Refusal(file, $"rows of {owner.Estimator.Label} ({owner.Setting}) are missing, repeated or renamed");

    private InputException Refusal(string file, string problem) =>
        new(
            $"{Path.Combine(folder, file)}: {problem}; keep a copy if you want it, "
                + "and run the scenario again, which reuses its stored blocks"
        );

    private sealed record StoredRow(string Owner, GridPoint Point, double[] Values);
}
