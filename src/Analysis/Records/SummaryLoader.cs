using Tailsim.Analysis.Measures;
using Tailsim.Estimators;
using Tailsim.Files;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Records;

/// <summary>Reads a stored summary back. Rows go by their keys, so the files may have been sorted; any other change is refused.</summary>
internal sealed class SummaryLoader(string folder, RunRecord record, MeasureSet measures)
{
    private readonly string[] ownerKeys = ["case", .. record.Settings.SelectMany(setting => setting.Varied.Keys).Distinct(), "estimator"];

    public SummaryTable Load()
    {
        ILookup<string, StoredRow> measured = Read(SummaryFiles.Summary, measures.Columns);
        ILookup<string, StoredRow> firsts = Read(SummaryFiles.FirstReplicate, [SummaryFiles.EstimateColumn]);
        List<SummaryRow> rows = [];
        List<double[]> values = [];
        List<double> firstEstimates = [];
        Dictionary<EstimatorInfo, EstimatorRecord> estimators = Estimators();
        foreach ((EstimatorInfo estimator, EstimatorRecord stored) in estimators)
        {
            Dictionary<GridPoint, double[]> byPoint = RowsOf(estimator, stored, measured, SummaryFiles.Summary);
            foreach ((int i, (GridPoint point, double[] first)) in RowsOf(estimator, stored, firsts, SummaryFiles.FirstReplicate).Index())
            {
                double[] own = byPoint.GetValueOrDefault(point) ?? throw Changed(SummaryFiles.Summary, estimator);
                rows.Add(new SummaryRow(rows.Count, estimator, point) { PositionInGrid = i, Truth = own[0] });
                values.Add(own);
                firstEstimates.Add(first[0]);
            }
        }

        if (measured.Count > estimators.Count)
        {
            throw Refusal(SummaryFiles.Summary, "it has rows that the run did not write");
        }

        var summary = new SummaryTable(rows, measures, values, firstEstimates);
        EnsureUnchanged(summary, estimators);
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

    private Dictionary<EstimatorInfo, EstimatorRecord> Estimators()
    {
        Dictionary<EstimatorInfo, EstimatorRecord> estimators = [];
        foreach (SettingRecord setting in record.Settings)
        {
            var info = new SettingInfo(setting.Case, setting.Varied, setting.Replicates, setting.Facts, setting.Texts);
            foreach (EstimatorRecord stored in setting.Estimators)
            {
                estimators[new EstimatorInfo(info, stored.Label, stored.Target, stored.Truth) { Level = stored.Level }] = stored;
            }
        }

        return estimators;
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

    /// <summary>In the order of the file.</summary>
    private Dictionary<GridPoint, double[]> RowsOf(
        EstimatorInfo estimator,
        EstimatorRecord stored,
        ILookup<string, StoredRow> all,
        string file
    )
    {
        var any = new SummaryRow(0, estimator, default);
        StoredRow[] own = [.. all[string.Join('\n', ownerKeys.Select(key => Csv.AsText(any.Coordinate(key))))]];
        if (own.Length != stored.Rows || own.DistinctBy(row => row.Point).Count() != own.Length)
        {
            throw Changed(file, estimator);
        }

        return own.ToDictionary(row => row.Point, row => row.Values);
    }

    private void EnsureUnchanged(SummaryTable summary, Dictionary<EstimatorInfo, EstimatorRecord> estimators)
    {
        foreach (IGrouping<EstimatorInfo, SummaryRow> rows in summary.Rows.GroupBy(row => row.Estimator))
        {
            bool isUnchanged = estimators[rows.Key].Checksum is { } checksum
                ? checksum == SummaryChecksum.Of(rows, summary)
                : rows.All(row => SummaryChecksum.IsConsistent(row, summary));
            if (!isUnchanged)
            {
                throw Refusal(
                    SummaryFiles.Summary,
                    $"the numbers of {rows.Key.Label} ({rows.Key.Setting}), here or in {SummaryFiles.FirstReplicate}, were changed "
                        + "since the run, perhaps rounded by a spreadsheet"
                );
            }
        }
    }

    private InputException Changed(string file, EstimatorInfo estimator) =>
        Refusal(file, $"rows of {estimator.Label} ({estimator.Setting}) are missing, repeated or renamed");

    private InputException Refusal(string file, string problem) =>
        new(
            $"{Path.Combine(folder, file)}: {problem}; keep a copy if you want it, "
                + "and run the scenario again, which reuses its stored blocks"
        );

    private sealed record StoredRow(string Owner, GridPoint Point, double[] Values);
}
