using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Estimators;
using Tailsim.Files;
using Tailsim.Scenarios.Outputs;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Studies.Output;

/// <summary>A finished run: all that its tables, figures and report are made from.</summary>
internal sealed record Results(RunRecord Record, SummaryTable Summary, RequestedOutputs Outputs)
{
    private const string SummaryFile = "summary.csv";
    private const string FirstReplicateFile = "first-replicate.csv";
    private const string ClaimsFile = "claims.csv";

    public static IReadOnlyList<SettingRecord> Describe(Scenario scenario) =>
        [
            .. scenario.Settings.Select(setting => new SettingRecord(
                setting.Info.Case,
                setting.Info.Varied,
                setting.Replicates,
                setting.Info.Facts,
                setting.Info.Texts,
                [
                    .. setting.Estimators.Select(line => new EstimatorRecord(
                        line.Info.Label,
                        line.Arguments.Describe(line.Definition.Name) + (line.UsesCompleteData ? " on complete data" : ""),
                        line.Info.Target,
                        line.Info.Truth,
                        line.Points.Count
                    )),
                ]
            )),
        ];

    /// <summary>Needs neither the blocks, nor the scenario's file, nor the families and estimators that it named.</summary>
    public static Results Load(string folder)
    {
        string path = Path.Combine(folder, RunRecord.FileName);
        RunRecord record = RecordFile.Read(path);
        EstimatorInfo[] lines =
        [
            .. record.Settings.SelectMany(setting =>
            {
                var info = new SettingInfo(setting.Case, setting.Varied, setting.Replicates, setting.Facts, setting.Texts);
                return setting.Estimators.SelectMany(line =>
                    Enumerable.Repeat(new EstimatorInfo(info, line.Label, line.Target, line.Truth), line.Rows)
                );
            }),
        ];
        List<double[]> rows = ReadRows(Path.Combine(folder, SummaryFile), ["k", "m", .. StandardMeasures.Names], lines.Length);
        static int? Index(double value) => double.IsNaN(value) ? null : (int)value;
        var summary = new SummaryTable(
            SummaryRow.Number(lines.Select((line, i) => (line, new GridPoint(Index(rows[i][0]), Index(rows[i][1]))))),
            [.. rows.Select(row => row[2..])],
            [.. ReadRows(Path.Combine(folder, FirstReplicateFile), ["estimate"], lines.Length).Select(row => row[0])]
        );

        var problems = new Problems(path);
        Mapping root = Node.FromJson(record.Scenario, new Place(problems, 1, 1)).AsMapping("scenario") ?? throw problems.ToException();
        var outputs = new RequestedOutputs(root, summary, summary.VariedKeys);
        problems.ThrowIfAny();
        return new Results(record, summary, outputs);
    }

    public IEnumerable<ResultFile> DataFiles()
    {
        IReadOnlyList<string> keys = Summary.Keys;
        IEnumerable<string> Row(SummaryRow cell, IEnumerable<string> values) =>
            keys.Select(cell.Coordinate).Concat(values.Select(name => Numbers.Exact(Summary.Value(cell, name))));
        yield return new ResultFile(SummaryFile, Csv.ToBytes([.. keys, .. StandardMeasures.Names], Summary.Rows.Select(cell => Row(cell, StandardMeasures.Names))));
        yield return new ResultFile(
            FirstReplicateFile,
            Csv.ToBytes([.. keys, "estimate"], Summary.Rows.Select(cell => Row(cell, [SummaryTable.FirstEstimate])))
        );
        yield return new ResultFile(
            ClaimsFile,
            Csv.ToBytes(
                ["claim", "source", "published", "measured", "mcse", "verdict"],
                Record.Claims.Select(claim =>
                    new[]
                    {
                        claim.Claim,
                        claim.Source,
                        claim.Published,
                        Numbers.Exact(claim.Measured),
                        Numbers.Exact(claim.Mcse),
                        claim.Verdict.Word(),
                    }
                )
            )
        );
    }

    private static List<double[]> ReadRows(string path, IReadOnlyList<string> columns, int expected)
    {
        try
        {
            List<double[]> rows = Csv.ReadNumbers(path, columns);
            return rows.Count == expected ? rows : throw new InvalidDataException();
        }
        catch (Exception error) when (error is FileNotFoundException or InvalidDataException or FormatException or KeyNotFoundException)
        {
            throw new InputException(
                $"{path}: this file is missing or was changed; run the scenario again, which reuses its stored blocks"
            );
        }
    }
}
